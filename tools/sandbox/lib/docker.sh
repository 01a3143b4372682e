# shellcheck shell=bash disable=SC2154
# Docker's programs, and the daemon of an engine that is Docker.

# select_docker <suite> <package…> names the folder that holds these packages, unpacked.
select_docker() {
  docker_suite=$1
  docker_packages=("${@:2}")
  tools=$home/tools/$1-$({ echo "$@" && cat "$sandbox/lib/docker-wrapper"; } | digest)
  daemon_path=$tools/usr/sbin:$tools/usr/bin:/usr/sbin:/usr/bin:/sbin:/bin
}

select_stable_docker() {
  select_docker trixie docker.io docker-cli docker-compose docker-buildx containerd tini docker-registry
}

install_docker() {
  install_host_packages runc iptables iproute2 debian-archive-keyring
  [[ -d $tools ]] || locked tools unpack_docker
}

unpack_docker() {
  local root=$scratch/tools
  [[ ! -d $tools ]] || return 0
  say "unpacking from Debian $docker_suite into $tools: ${docker_packages[*]}"
  update_suite "$docker_suite"
  unpack_packages "$docker_suite" "$root" "${docker_packages[@]}"
  ln -sf tini-static "$root/usr/bin/docker-init"
  # Only what is in `path` reaches the command's PATH.
  install -D -m 755 "$sandbox/lib/docker-wrapper" "$root/path/docker"
  [[ ! -e $root/usr/bin/docker-registry ]] || ln -s ../usr/bin/docker-registry "$root/path/"
  mkdir -p "$home/tools"
  mv "$root" "$tools"
}

# The CLI's configuration is the engine's own, so the user's contexts and credentials play no part.
write_docker_config() {
  mkdir -p "$engine_state/config"
  ln -sfn "$tools/usr/libexec/docker/cli-plugins" "$engine_state/config/cli-plugins"
}

# Docker 29's default as <soft>:<hard>. The hard limit cannot be above this machine's own.
open_files_limit() {
  local hard
  hard=$(ulimit -Hn)
  [[ $hard != unlimited ]] && ((hard < 524288)) || hard=524288
  echo "1024:$hard"
}

# start_dockerd <namespace> <flag…>. `dockerd_launcher` may name a command to start it through.
start_dockerd() {
  local network=$1
  shift
  if ! daemon_running engine; then
    say "starting the $engine engine"
    # A killed engine leaves these, and would take whoever has those pids now for itself.
    rm -f "$runtime/dockerd.pid" "$runtime/exec/containerd/containerd.pid"
    echo '{}' >"$engine_state/daemon.json"
    start_daemon engine "$network" "${dockerd_launcher[@]}" dockerd --config-file "$engine_state/daemon.json" \
      --data-root "$engine_state/data" --exec-root "$runtime/exec" --pidfile "$runtime/dockerd.pid" \
      --containerd-namespace "$namespace" --containerd-plugins-namespace "$namespace-plugins" \
      --default-ulimit "nofile=$(open_files_limit)" --group root --host "unix://$socket" "$@"
  fi
  await_daemon engine engine_docker version
}

# The CLI on the selected engine's own socket, whatever the caller's variables say.
engine_docker() {
  env -i PATH="$daemon_path" HOME="$engine_state" DOCKER_CONFIG="$engine_state/config" \
    DOCKER_HOST="unix://$socket" "$tools/usr/bin/docker" "$@"
}
