# shellcheck shell=bash
# The newer Docker of Debian unstable.

select_docker sid docker.io docker-cli docker-compose docker-buildx containerd tini-static
