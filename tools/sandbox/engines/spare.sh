# shellcheck shell=bash disable=SC2154
# A second engine like the default one, for tests that kill, freeze or restart theirs.

select_stable_docker

engine_environment() { export DOCKER_HOST=unix://$socket FORMULAS_SANDBOX_PIDFILE=$runtime/dockerd.pid; }
