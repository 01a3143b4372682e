#!/bin/sh
# Stands in for the official Redis 8 image's entrypoint.
set -e

# repair <folder> <find test…> hands the folder to redis, unless it holds anything that fails the test.
repair() {
  folder=$1
  shift
  stranger=$(find "$folder" -mindepth 1 -maxdepth 1 ! \( "$@" \) | head -n 1)
  if [ -n "$stranger" ]; then
    echo "Notice: Unknown file '$stranger' found. Permissions will not be modified."
  elif ! gosu redis find "$folder" -exec test -r {} -a -w {} \; -o -print 2>&1 | awk 'END { exit NR > 0 }'; then
    { chown -R redis "$folder" && chmod -R u+rwX "$folder"; } || echo "Warning: cannot change the owner of $folder."
  fi
}

case $1 in -* | *.conf) set -- redis-server "$@" ;; esac

if [ "${1##*/}" = redis-server ]; then
  if [ "$(id -u)" = 0 ] && [ -z "$SKIP_DROP_PRIVS" ]; then
    if [ -z "$SKIP_FIX_PERMS" ]; then
      repair . -name '*.rdb' -o -type d -name appendonlydir
      [ ! -f "${2:-}" ] || gosu redis test -r "$2" || repair "$(dirname "$2")" -name "${2##*/}"
    fi
    exec gosu redis "$0" "$@"
  fi
  echo 'Starting Redis Server'
fi

[ "$(umask)" != 0022 ] || umask 0077
exec "$@"
