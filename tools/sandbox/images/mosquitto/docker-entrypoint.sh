#!/bin/sh
# Stands in for the Mosquitto 2.1 image's entrypoint, which repairs the owner of the data alone.
set -e
[ "$(id -u)" != 0 ] || chown -R "${PUID:-1883}:${PGID:-1883}" /mosquitto/data || true
exec "$@"
