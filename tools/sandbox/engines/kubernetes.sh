# shellcheck shell=bash disable=SC2034,SC2154
# A Kubernetes cluster of one node. What runs inside its namespaces is in ../kubernetes/.

debian_parts=(containerd containernetworking-plugins etcd-server)
conda_parts=(kubernetes-server=1.34.3 kubernetes-client=1.34.3 coredns)
tools=$home/tools/kubernetes-$(digest <<<"${debian_parts[*]} ${conda_parts[*]}")
daemon_path=$tools/conda/bin:$tools/usr/bin:/usr/sbin:/usr/bin:/sbin:/bin
cluster=$engine_state/cluster
role=$sandbox/../../packages/kubernetes/role.yaml

# To unpack a stand-in takes seconds, so the node gets only these, and those that --with names.
usual_stand_ins=(pause busybox no-shell postgres-18 redis)

engine_install() {
  [[ -d /sys/fs/cgroup/memory ]] || fail 'the kubernetes engine needs a machine with cgroups v1'
  [[ -d $tools ]] || command -v micromamba >/dev/null ||
    fail 'Kubernetes comes from conda-forge, and micromamba is not on PATH'
  install_host_packages runc iptables iproute2 openssl debian-archive-keyring
  [[ -d $tools ]] || unpack_kubernetes
}

unpack_kubernetes() {
  local root=$scratch/tools
  say "unpacking into $tools: ${debian_parts[*]} from Debian, and ${conda_parts[*]} from conda-forge"
  update_suite trixie
  unpack_packages trixie "$root" "${debian_parts[@]}"
  unpack_conda_packages "$root/conda" \
    'bin/kube-apiserver bin/kube-controller-manager bin/kube-scheduler bin/kubelet bin/kubectl bin/coredns' \
    "${conda_parts[@]}"
  mkdir -p "$root/path" "$home/tools"
  ln -s ../conda/bin/kubectl "$root/path/"
  mv "$root" "$tools"
}

# A cluster with another Role than this checkout's is not ready, and engine_start replaces the Role.
engine_running() { daemon_running cluster && cmp -s "$role" "$cluster/role.yaml"; }

# Each start gives an empty cluster. Only the node's images stay.
engine_start() {
  if ! daemon_running cluster; then
    say 'starting the kubernetes engine'
    engine_stop
    remove_namespace "$namespace"
    mkdir -p "$cluster" "$engine_state/containerd"
    start_daemon cluster "$namespace" bash "$sandbox/kubernetes/enclose" "formulas-$home_id" "$engine_state/cgroups" \
      bash "$sandbox/kubernetes/node" "$cluster" "$engine_state/containerd" "$tools"
  fi
  await_daemon cluster test -e "$cluster/ready"
  in_namespace "$namespace" "$tools/path/kubectl" --kubeconfig "$cluster/admin.kubeconfig" --cache-dir "$cluster/kubectl" \
    apply --server-side --force-conflicts --validate=false --filename "$role" >/dev/null
  cp "$role" "$cluster/role.yaml"
}

# The end of its first process ends all of the cluster's processes and mounts.
engine_stop() {
  local pid group deadline=$((SECONDS + 60))
  if pid=$(daemon_pid cluster); then
    say 'stopping the kubernetes engine'
    kill -KILL "$pid"
  fi
  stop_daemon cluster
  touch "$engine_state/cgroups"
  while read -r group; do
    until [[ ! -d $group ]] || find "$group" -depth -type d -exec rmdir {} + 2>/dev/null; do
      ((SECONDS < deadline)) || fail "the control group $group is still in use"
      sleep 0.1
    done
  done <"$engine_state/cgroups"
  rm -rf --one-file-system "$cluster" "$engine_state/cgroups"
}

node_ctr() {
  "$tools/usr/bin/ctr" --address "/proc/$(daemon_pid cluster)/root/run/containerd/containerd.sock" --namespace k8s.io "$@"
}

# containerd knows an image by its whole name only.
whole_name() {
  if [[ $1 != */* ]]; then
    echo "docker.io/library/$1"
  elif [[ ${1%%/*} != *.* ]]; then
    echo "docker.io/$1"
  else
    echo "$1"
  fi
}

engine_list_images() { node_ctr images list | awk 'NR > 1 { print $1, $3 }' | sed -E 's,^docker\.io/(library/)?,,'; }

engine_tag() { node_ctr images tag --force "$(whole_name "$1")" "$(whole_name "$2")" >/dev/null; }

engine_wants() { [[ " ${usual_stand_ins[*]} ${requested[*]} " == *" $1 "* ]]; }

engine_load() { node_ctr images import - >/dev/null; }

engine_environment() {
  unset "${!FORMULAS_KUBERNETES_@}" KUBERNETES_SERVICE_HOST KUBERNETES_SERVICE_PORT
  export FORMULAS_ENGINE=kubernetes KUBECONFIG=$cluster/tester.kubeconfig KUBECACHEDIR=$cluster/kubectl
  export FORMULAS_SANDBOX_ADMIN_KUBECONFIG=$cluster/admin.kubeconfig FORMULAS_SANDBOX_AUDIT_LOG=$cluster/log/audit.log
  # Nothing listens there. It keeps a stray `docker` command away from the machine's own engine.
  export DOCKER_HOST=unix://$socket
}
