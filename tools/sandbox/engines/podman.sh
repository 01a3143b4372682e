# shellcheck shell=bash disable=SC2154
# The machine's own Podman, serving Docker's API to Docker's CLI.

select_stable_docker

podman=(
  env CONTAINERS_CONF="$engine_state/containers.conf" CONTAINERS_REGISTRIES_CONF="$engine_state/registries.conf"
  podman --root "$engine_state/data" --runroot "$runtime/storage"
  --tmpdir "$runtime/libpod" --network-config-dir "$engine_state/networks" --storage-driver overlay
)

engine_install() {
  install_docker
  install_host_packages podman netavark aardvark-dns catatonit
}

# Podman's default limits are above what a process may have in many virtual machines, and there may be no systemd.
write_podman_config() {
  cat >"$engine_state/containers.conf" <<CONFIG
[containers]
default_ulimits = ["nofile=$(ulimit -Hn):$(ulimit -Hn)", "nproc=4096:4096"]
log_driver = "k8s-file"

[network]
network_backend = "netavark"

[engine]
cgroup_manager = "cgroupfs"
events_logger = "file"
lock_type = "file"
runtime = "runc"
CONFIG
  # Docker trusts a registry on the loopback without TLS, and Podman must be told to.
  printf '[[registry]]\nlocation = "127.0.0.1"\ninsecure = true\n' >"$engine_state/registries.conf"
}

engine_start() {
  if ! daemon_running engine; then
    say 'starting the podman engine'
    write_podman_config
    rm -f "$socket"
    start_daemon engine "$namespace" "${podman[@]}" system service --time 0 "unix://$socket"
  fi
  await_daemon engine engine_docker version
}

# Podman's containers do not end with its service.
engine_stop() {
  ! daemon_running engine || in_namespace "$namespace" "${podman[@]}" stop --all --time 2 >/dev/null
  stop_daemon engine
}

# For BuildKit on Podman the CLI would have to pull an image.
engine_environment() { export DOCKER_HOST=unix://$socket DOCKER_BUILDKIT=0; }
