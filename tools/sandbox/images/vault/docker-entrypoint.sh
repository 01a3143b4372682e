#!/bin/sh
# Stands in for the entrypoint of hashicorp/vault, which from 2.0 on starts as the user vault.
set -e
[ -z "$VAULT_LOCAL_CONFIG" ] || echo "$VAULT_LOCAL_CONFIG" >/vault/config/local.json
case $1 in
  server)
    shift
    set -- vault server -config=/vault/config "-dev-root-token-id=$VAULT_DEV_ROOT_TOKEN_ID" \
      "-dev-listen-address=${VAULT_DEV_LISTEN_ADDRESS:-0.0.0.0:8200}" "$@"
    ;;
  -* | version | status | kv) set -- vault "$@" ;;
esac
if [ "$1" = vault ] && [ "$(id -u)" = 0 ]; then
  [ -n "$SKIP_CHOWN" ] || chown -R vault:vault /vault
  set -- gosu vault "$@"
fi
exec "$@"
