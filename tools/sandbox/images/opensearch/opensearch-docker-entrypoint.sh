#!/bin/bash
# Stands in for the entrypoint of opensearchproject/opensearch.
[[ $# -gt 0 && $1 != -* ]] || set -- opensearch "$@"
[[ $1 == opensearch ]] || exec "$@"
if ((EUID == 0)); then
  echo 'OpenSearch does not run as root.' >&2
  exit 1
fi
if [[ $DISABLE_SECURITY_PLUGIN != true ]]; then
  echo 'The official image would start its security plugin, which this stand-in lacks. Set DISABLE_SECURITY_PLUGIN=true.' >&2
  exit 1
fi
export OPENSEARCH_JAVA_OPTS="-Dopensearch.cgroups.hierarchy.override=/ $OPENSEARCH_JAVA_OPTS"
# A variable with a dotted name is a setting.
mapfile -t settings < <(env | sed -nE 's/^[a-z0-9_]+\.[a-z0-9_][^=]*=.+/-E&/p')
exec "$@" "${settings[@]}"
