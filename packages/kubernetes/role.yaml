apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: formulas
rules:
  - apiGroups: [""]
    resources: [pods]
    verbs: [create, list, watch, delete]
  - apiGroups: [""]
    resources: [pods/log]
    verbs: [get]
  # A WebSocket opens with `get`, and from Kubernetes 1.35 on it needs `create` too.
  - apiGroups: [""]
    resources: [pods/exec, pods/portforward]
    verbs: [get, create]
  # Variables and files. No Secret is ever read.
  - apiGroups: [""]
    resources: [secrets]
    verbs: [create, delete]
  # The lease, by which the cluster itself cleans up.
  - apiGroups: [batch]
    resources: [jobs]
    verbs: [create, patch, delete]
  # A stack's host names.
  - apiGroups: [""]
    resources: [services]
    verbs: [create, list, delete]
  # Why a pod is stuck.
  - apiGroups: [""]
    resources: [events]
    verbs: [list]
  # Optional: for a container's second host name or network, and for a shared member of a stack that is not shared.
  - apiGroups: [discovery.k8s.io]
    resources: [endpointslices]
    verbs: [create]
