# shellcheck shell=bash disable=SC2154
# The newer Docker of Debian unstable, with the image store that Docker Desktop and new installs of Docker 29 have.

select_docker sid docker.io docker-cli docker-compose docker-buildx containerd tini-static docker-registry

engine_start() { start_dockerd "$namespace" --feature containerd-snapshotter=true; }
