# shellcheck shell=bash disable=SC2154
# What keeps the node from changing the machine. All of it happens in the cluster's own namespaces.

own_folders() {
  mkdir -p lib/containerd log
  mount --bind "$images" lib/containerd
  mount --rbind lib /var/lib
  mount --bind log /var/log
  mount -t tmpfs tmpfs /run
}

# The kubelet sees the cluster's control groups as the only ones, and can change nothing else in /sys.
own_sys() {
  local controllers
  umount --recursive --lazy /sys
  mount -t sysfs -o ro sysfs /sys
  mount -t tmpfs tmpfs /sys/fs/cgroup
  while IFS=: read -r _ controllers _; do
    [[ -n $controllers ]] || continue
    mkdir "/sys/fs/cgroup/${controllers#name=}"
    mount -t cgroup -o "${controllers/name=/none,name=}" cgroup "/sys/fs/cgroup/${controllers#name=}"
  done </proc/self/cgroup
}

# Only the network's settings, which belong to our namespace, can be written. The kubelet refuses to run unless six
# kernel-wide values are its own, so plain files that hold those lie over the real ones.
freeze_kernel_settings() {
  local setting file
  mount --bind /proc/sys /proc/sys
  mount --bind /proc/sys/net /proc/sys/net
  mount -o remount,bind,ro /proc/sys
  for setting in vm/overcommit_memory=1 vm/panic_on_oom=0 kernel/panic=10 kernel/panic_on_oops=1 \
    kernel/keys/root_maxkeys=1000000 kernel/keys/root_maxbytes=25000000; do
    file=$(mktemp -p /run)
    echo "${setting#*=}" >"$file"
    mount --bind "$file" "/proc/sys/${setting%=*}"
  done
}

# The API's address for pods is simply one of the node's. So there is no kube-proxy, which sets kernel-wide values too.
own_network() {
  hostname node
  ip link add pods address 02:00:00:00:00:01 type bridge
  ip address add "$node_address/24" dev pods
  ip address add "$api_address/32" dev pods
  ip link set pods up
}

isolate() {
  own_folders
  own_sys
  freeze_kernel_settings
  own_network
  mount --make-rshared /
}
