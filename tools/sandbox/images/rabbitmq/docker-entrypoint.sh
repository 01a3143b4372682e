#!/usr/bin/env bash
# Stands in for the official RabbitMQ image's entrypoint.
set -euo pipefail

if [[ $1 == rabbitmq* ]] && ((EUID == 0)); then
  [[ $1 != rabbitmq-server ]] || find /var/lib/rabbitmq ! -user rabbitmq -exec chown rabbitmq {} +
  exec gosu rabbitmq "$0" "$@"
fi

for name in RABBITMQ_{DEFAULT_{USER,PASS}_FILE,VM_MEMORY_HIGH_WATERMARK} \
  RABBITMQ_{,MANAGEMENT_}SSL_{CACERTFILE,CERTFILE,KEYFILE,DEPTH,FAIL_IF_NO_PEER_CERT,VERIFY}; do
  if [[ -n ${!name:-} ]]; then
    echo "error: $name is set but deprecated; use a configuration file" >&2
    exit 1
  fi
done

[[ $(hostname) == "$(hostname -s)" ]] || export RABBITMQ_USE_LONGNAME=${RABBITMQ_USE_LONGNAME:-true}
exec "$@"
