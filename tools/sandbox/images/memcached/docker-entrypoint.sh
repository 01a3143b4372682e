#!/bin/sh
# Stands in for the official memcached image's entrypoint.
case $1 in -*) set -- memcached "$@" ;; esac
exec "$@"
