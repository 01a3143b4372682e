# shellcheck shell=bash disable=SC2034,SC2154
# An engine's life. A file in engines/ calls select_docker, and may replace the engine_* functions.

select_engine() {
  engine=$1
  engine_state=$home/engines/$engine
  runtime=$runtime_root/$engine
  socket=$runtime/docker.sock
  namespace=formulas-$home_id-$engine
  dockerd_launcher=()

  engine_install() { install_docker; }
  engine_start() { start_dockerd "$namespace"; }
  engine_stop() { stop_daemon engine; }
  engine_running() { daemon_running engine; }
  engine_environment() { export DOCKER_HOST=unix://$socket; }
  engine_images() { copy_stand_ins; }

  # shellcheck source=/dev/null
  source "$sandbox/engines/$engine.sh"
}

# The warm path takes no lock: it compares the engine's images with those noted for these inputs.
is_ready() {
  local tags
  [[ -s $record/ids && -d $tools ]] && engine_running || return 1
  mapfile -t tags <"$record/tags"
  [[ $(image_ids "${tags[@]}" 2>/dev/null) == "$(<"$record/ids")" ]]
}

image_ids() { engine_docker image inspect --format '{{.Id}}' "$@"; }

ensure_ready() {
  record=$engine_state/ready/$({ digest_files lib engines images && default_images; } | digest)
  is_ready || locked "engine-$engine" provision
}

provision() (
  local tags
  ! is_ready || exit 0
  umask 022
  PATH=$PATH:/usr/sbin:/sbin
  scratch=$engine_state/scratch
  rm -rf "$scratch" "$record/ids"
  mkdir -p "$scratch" "$runtime" "$record"
  engine_install
  write_docker_config
  ensure_namespace "$namespace"
  engine_start
  engine_images
  mapfile -t tags <"$record/tags"
  image_ids "${tags[@]}" >"$scratch/ids"
  mv "$scratch/ids" "$record/ids"
  rm -rf "$scratch"
)

export_environment() {
  unset DOCKER_CONTEXT DOCKER_TLS DOCKER_TLS_VERIFY DOCKER_CERT_PATH DOCKER_API_VERSION
  export PATH=$tools/path:$PATH DOCKER_CONFIG=$engine_state/config
  export FORMULAS_SANDBOX=1 FORMULAS_SANDBOX_ENGINE=$engine FORMULAS_SANDBOX_MISSING=$record/missing
  engine_environment
}

# Stops the named engine, or all of them. Images stay.
take_down() {
  local file
  for file in "$sandbox"/engines/${1:-*}.sh; do
    select_engine "$(basename "$file" .sh)"
    [[ ! -d $engine_state ]] || locked "engine-$engine" stop_engine
  done
  rmdir "$runtime_root" 2>/dev/null || true
}

stop_engine() {
  local PATH=$PATH:/usr/sbin:/sbin
  # Containers outlive a killed engine, and only the engine can end them.
  if [[ -s $runtime/engine.process ]] && ! daemon_running engine; then
    ensure_namespace "$namespace"
    engine_start
  fi
  ! daemon_running engine || say "stopping the $engine engine"
  engine_stop
  remove_namespace "$namespace"
  unmount_below "$runtime" "$engine_state"
  rm -rf --one-file-system "$runtime" "$engine_state/ready"
}

unmount_below() {
  local folder target
  for folder; do
    while read -r target; do
      [[ $target != "$folder"/* ]] || umount --lazy "$target"
    done < <(findmnt --list --noheadings --output TARGET | sort -r)
  done
}
