# shellcheck shell=bash disable=SC2154
# The cluster's keys and configuration files, written into the working directory.

# certify <name> <subject> <openssl flag…>
certify() {
  openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -noenc -days 365 \
    -keyout "$1.key" -out "$1.crt" -subj "$2" "${@:3}" 2>>log/openssl.log
}

write_keys() {
  local signed=(-CA ca.crt -CAkey ca.key -addext basicConstraints=CA:FALSE)
  certify ca '/CN=Formulas sandbox'
  certify admin /O=system:masters/CN=admin "${signed[@]}" -addext "subjectAltName=IP:$node_address,IP:$api_address"
  certify tester /CN=tester "${signed[@]}"
  certify accounts /CN=accounts
}

# `tester` has only the Role of the docs. The cluster's own parts, and the tests' witness, are `admin`.
write_kubeconfig() {
  cat >"$1.kubeconfig" <<CONFIG
apiVersion: v1
kind: Config
current-context: $1
clusters:
  - { name: sandbox, cluster: { server: "https://$node_address:443", certificate-authority: "$PWD/ca.crt" } }
users:
  - { name: $1, user: { client-certificate: "$PWD/$1.crt", client-key: "$PWD/$1.key" } }
contexts:
  - { name: $1, context: { cluster: sandbox, user: $1, namespace: formulas } }
CONFIG
}

# One line for each request that is not an administrator's, written before it is answered.
write_audit_policy() {
  cat >audit.yaml <<CONFIG
apiVersion: audit.k8s.io/v1
kind: Policy
omitStages: [ResponseStarted, ResponseComplete]
rules:
  - { level: None, userGroups: ["system:masters"] }
  - { level: Metadata }
CONFIG
}

write_runtime_config() {
  mkdir cni
  cat >cni/pods.conflist <<CONFIG
{ "cniVersion": "1.0.0", "name": "pods", "plugins": [{ "type": "bridge", "bridge": "pods", "isDefaultGateway": true,
  "ipam": { "type": "host-local", "subnet": "${node_address%.*}.0/24" } }] }
CONFIG
  cat >containerd.toml <<CONFIG
version = 2
# It would make a folder in /opt.
disabled_plugins = ["io.containerd.internal.v1.opt"]
[plugins."io.containerd.grpc.v1.cri"]
sandbox_image = "formulas-test/pause:latest"
restrict_oom_score_adj = true
cni = { bin_dir = "$tools/usr/lib/cni", conf_dir = "$PWD/cni" }
CONFIG
}

write_kubelet_config() {
  cat >kubelet.yaml <<CONFIG
apiVersion: kubelet.config.k8s.io/v1beta1
kind: KubeletConfiguration
address: $node_address
tlsCertFile: $PWD/admin.crt
tlsPrivateKeyFile: $PWD/admin.key
authentication: { anonymous: { enabled: false }, webhook: { enabled: false }, x509: { clientCAFile: "$PWD/ca.crt" } }
authorization: { mode: AlwaysAllow }
containerRuntimeEndpoint: unix:///run/containerd/containerd.sock
cgroupDriver: cgroupfs
failCgroupV1: false
failSwapOn: false
clusterDNS: [$node_address]
clusterDomain: cluster.local
resolvConf: ""
maxPods: 250
# These keep it from changing the machine.
protectKernelDefaults: true
makeIPTablesUtilChains: false
oomScoreAdj: 0
volumePluginDir: /var/lib/kubelet/plugins-of-volumes
# A full disk is no reason to evict pods, or to remove images that cannot be pulled again.
evictionHard: { memory.available: 100Mi }
imageGCHighThresholdPercent: 100
imageGCLowThresholdPercent: 99
CONFIG
}

write_dns_config() {
  cat >Corefile <<CONFIG
. {
  bind $node_address
  kubernetes cluster.local in-addr.arpa {
    kubeconfig $PWD/admin.kubeconfig admin
  }
}
CONFIG
}

configure() {
  write_keys
  write_kubeconfig admin
  write_kubeconfig tester
  write_audit_policy
  write_runtime_config
  write_kubelet_config
  write_dns_config
}
