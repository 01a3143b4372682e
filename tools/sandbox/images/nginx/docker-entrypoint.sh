#!/bin/sh
# Stands in for the official nginx image's entrypoint.
set -e
if [ "$1" = nginx ]; then
  for script in /docker-entrypoint.d/*.sh; do
    [ ! -x "$script" ] || "$script"
  done
  echo "$0: Configuration complete; ready for start up"
fi
exec "$@"
