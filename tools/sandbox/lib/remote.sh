# shellcheck shell=bash disable=SC2034,SC2154
# An engine on "another machine": a second network namespace, joined to the command's by a veth pair.

near_address=10.213.0.1
far_address=10.213.0.2

# start_remote_dockerd <flag…>
start_remote_dockerd() {
  join_namespaces
  dockerd_launcher=(unshare --mount --propagation slave bash "$sandbox/lib/hide-local-files" "$home" "$runtime" "$sandbox/../..")
  start_dockerd "$namespace-far" "$@"
}

join_namespaces() {
  ensure_namespace "$namespace"
  ensure_namespace "$namespace-far"
  in_namespace "$namespace" ip link show wire &>/dev/null ||
    in_namespace "$namespace" ip link add wire type veth peer name wire netns "$namespace-far"
  raise_wire "$namespace" "$near_address"
  raise_wire "$namespace-far" "$far_address"
}

raise_wire() {
  in_namespace "$1" ip address replace "$2/30" dev wire
  in_namespace "$1" ip link set wire up
}

stop_remote_dockerd() {
  stop_daemon engine
  remove_namespace "$namespace-far"
}
