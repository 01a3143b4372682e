#!/bin/sh
# Stands in for the Valkey image's entrypoint.
set -e

case $1 in -* | *.conf) set -- valkey-server "$@" ;; esac

if [ "$1" = valkey-server ] && [ "$(id -u)" = 0 ]; then
  find . ! -user valkey -exec chown valkey {} +
  exec gosu valkey "$0" "$@"
fi

[ "$(umask)" != 0022 ] || umask 0077
# shellcheck disable=SC2086 # The real image splits and expands these too.
exec "$@" $VALKEY_EXTRA_FLAGS
