# shellcheck shell=bash
# Debian 13's Docker. It builds the stand-ins, and the other engines copy theirs from it.

select_docker trixie docker.io docker-cli docker-compose docker-buildx containerd tini docker-registry

engine_images() { build_stand_ins; }
