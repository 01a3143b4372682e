#!/bin/sh
# Stands in for the entrypoint of chrislusf/seaweedfs. Like that one, it splits arguments at spaces.
# shellcheck disable=SC2048,SC2086
export GODEBUG="${GODEBUG:+$GODEBUG,}fips140=on"
if [ "$(id -u)" = 0 ]; then
  [ "$(stat -c %u:%g /data)" = 1000:1000 ] || chown -R seaweed:seaweed /data
  exec gosu seaweed "$0" "$@"
fi
case $1 in
  server) own='-dir=/data -volume.max=0 -master.volumeSizeLimitMB=1024' ;;
  master) own='-mdir=/data -volumeSizeLimitMB=1024' ;;
  volume) own='-dir=/data -max=0' ;;
  *) exec weed $* ;;
esac
role=$1
shift
exec weed -logtostderr=true "$role" $own $*
