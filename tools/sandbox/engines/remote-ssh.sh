# shellcheck shell=bash disable=SC2154
# A remote Docker behind OpenSSH. The server has a root folder of its own, so the machine gains no account or service.

select_stable_docker

server_root=$engine_state/server
client=$engine_state/client

engine_install() {
  install_docker
  install_host_packages openssh-client
  [[ -d $server_root ]] || unpack_server
  write_client
}

unpack_server() {
  local root=$scratch/server packages
  say "unpacking OpenSSH's server from Debian trixie into $server_root"
  update_suite trixie
  packages=$(resolve_packages trixie 'adduser debconf dpkg init-system-helpers libpam-modules libpam-runtime passwd procps ucf' \
    base-files coreutils dash openssh-server)
  # shellcheck disable=SC2086
  unpack_packages trixie "$root" $packages
  mkdir -p "$root"/{root/.ssh,run/sshd,run/engine} "$client"
  ln -sfT /run "$root/var/run" 2>/dev/null || { rmdir "$root/var/run" && ln -s /run "$root/var/run"; }
  ln -s engine/docker.sock "$root/run/docker.sock"
  cp "$tools/usr/bin/docker" "$root/usr/bin/"
  printf '%s\n' 'root:*:0:0::/root:/bin/sh' 'sshd:*:100:65534::/run/sshd:/bin/false' >"$root/etc/passwd"
  printf '%s\n' root:x:0: nogroup:x:65534: >"$root/etc/group"
  printf '%s\n' '127.0.0.1 localhost' >"$root/etc/hosts"
  printf '%s\n' "ListenAddress $far_address" 'HostKey /etc/ssh/host_key' 'PasswordAuthentication no' >"$root/etc/ssh/sshd_config"
  ssh-keygen -q -t ed25519 -N '' -C '' -f "$root/etc/ssh/host_key"
  rm -f "$client/key"
  ssh-keygen -q -t ed25519 -N '' -C '' -f "$client/key"
  cp "$client/key.pub" "$root/root/.ssh/authorized_keys"
  mv "$root" "$server_root"
}

write_client() {
  echo "$far_address $(<"$server_root/etc/ssh/host_key.pub")" >"$client/known_hosts"
  printf '%s\n' "IdentityFile \"$client/key\"" "UserKnownHostsFile \"$client/known_hosts\"" 'IdentitiesOnly yes' \
    'IdentityAgent none' 'StrictHostKeyChecking yes' 'BatchMode yes' >"$client/config"
  # shellcheck disable=SC2016
  printf '#!/bin/bash\nexec /usr/bin/ssh -F %q "$@"\n' "$client/config" >"$scratch/ssh"
  install -D -m 755 "$scratch/ssh" "$client/path/ssh"
}

engine_start() {
  start_remote_dockerd
  # shellcheck disable=SC2016
  daemon_running sshd || start_daemon sshd "$namespace-far" unshare --mount --propagation slave sh -ec \
    'mount --rbind /dev "$1/dev"; mount --bind "$2" "$1/run/engine"; exec chroot "$1" /usr/sbin/sshd -D -e' \
    sshd "$server_root" "$runtime"
  await_daemon sshd in_namespace "$namespace" "$client/path/ssh" "root@$far_address" docker version
}

engine_running() { daemon_running engine && daemon_running sshd; }

engine_stop() {
  local listener sessions=()
  # Open sessions do not end with the listener.
  ! listener=$(daemon_pid sshd) || read -ra sessions <"/proc/$listener/task/$listener/children" || true
  stop_daemon sshd
  ((${#sessions[@]} == 0)) || kill "${sessions[@]}" 2>/dev/null || true
  stop_remote_dockerd
}

engine_environment() { export DOCKER_HOST=ssh://root@$far_address PATH=$client/path:$PATH; }
