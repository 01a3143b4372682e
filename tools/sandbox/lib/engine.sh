# shellcheck shell=bash disable=SC2030,SC2031,SC2034,SC2154,SC2317
# An engine's life. A file in engines/ calls select_docker or sets `tools`, and may replace the engine_* functions.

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
  engine_wants() { [[ -z $(manifest_field "$1" on_request) || " ${requested[*]} " == *" $1 "* ]]; }
  engine_list_images() { engine_docker images --no-trunc --format '{{.Repository}}:{{.Tag}} {{.ID}}'; }
  engine_load() { engine_docker load --quiet >/dev/null; }
  engine_tag() { engine_docker tag "$1" "$2"; }

  # shellcheck source=/dev/null
  source "$sandbox/engines/$engine.sh"
}

# The warm path takes no lock: it compares the engine's images with those noted for these inputs.
is_ready() {
  [[ -s $record/images && -d $tools ]] && engine_running &&
    [[ -z $(list_images 2>/dev/null | LC_ALL=C comm -13 - "$record/images") ]]
}

ensure_ready() {
  record=$engine_state/ready/$({ digest_files lib engines images && default_images && echo "${requested[*]}"; } | digest)
  is_ready || locked "engine-$engine" provision
}

provision() (
  ! is_ready || exit 0
  umask 022
  PATH=$PATH:/usr/sbin:/sbin
  scratch=$engine_state/scratch
  rm -rf "$scratch" "$record/images"
  mkdir -p "$scratch" "$runtime" "$record"
  engine_install
  write_docker_config
  engine_start
  read_catalogue
  engine_images
  offer_stand_ins
  rm -rf "$scratch"
)

export_environment() {
  unset DOCKER_CONTEXT DOCKER_TLS DOCKER_TLS_VERIFY DOCKER_CERT_PATH DOCKER_API_VERSION FORMULAS_ENGINE
  unset FORMULAS_SANDBOX_PIDFILE FORMULAS_SANDBOX_ADMIN_KUBECONFIG FORMULAS_SANDBOX_AUDIT_LOG
  export PATH=$tools/path:$PATH DOCKER_CONFIG=$engine_state/config
  export FORMULAS_SANDBOX=1 FORMULAS_SANDBOX_ENGINE=$engine FORMULAS_SANDBOX_MISSING=$record/missing
  engine_environment
}

# Stops the named engine, or all of them. Images stay.
take_down() {
  local file
  for file in "$sandbox"/engines/${1:-*}.sh; do
    select_engine "$(basename "$file" .sh)"
    [[ ! -d $runtime ]] || locked "engine-$engine" stop_engine
  done
  rmdir "$runtime_root" 2>/dev/null || true
}

stop_engine() {
  local PATH=$PATH:/usr/sbin:/sbin
  # Containers outlive a killed engine, and only the engine can end them.
  [[ ! -s $runtime/engine.process ]] || daemon_running engine || engine_start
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
