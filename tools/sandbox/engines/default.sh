# shellcheck shell=bash
# Debian 13's Docker. It builds the stand-ins, and the other engines copy theirs from it.

select_stable_docker

engine_images() { build_stand_ins; }
