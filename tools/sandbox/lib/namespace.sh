# shellcheck shell=bash
# Network namespaces with no route out. They outlive a daemon, so a running test still reaches a restarted engine.

namespace_file() { echo "/run/netns/$1"; }

# nsenter, because `ip netns exec` remounts /sys and so hides the cgroups.
in_namespace() { nsenter --net="$(namespace_file "$1")" -- "${@:2}"; }

ensure_namespace() {
  if ! in_namespace "$1" true 2>/dev/null; then
    # Where /run is on disk, the file survives a restart of the machine and the namespace does not.
    rm -f "$(namespace_file "$1")"
    ip netns add "$1"
  fi
  in_namespace "$1" ip link set lo up
}

remove_namespace() {
  [[ ! -e $(namespace_file "$1") ]] || ip netns delete "$1"
}
