apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: formulas
rules:
  - apiGroups: [""]
    resources: [pods]
    verbs: [create, get, list, watch, delete]
  - apiGroups: [""]
    resources: [pods/log]
    verbs: [get]
  - apiGroups: [""]
    resources: [pods/exec, pods/portforward]
    verbs: [get, create]
  # Variables and files. No Secret is ever read.
  - apiGroups: [""]
    resources: [secrets]
    verbs: [create, delete]
  # A stack's host names.
  - apiGroups: [""]
    resources: [services]
    verbs: [create, get, list, delete]
  # Only for a container with several host names, and for a shared member of a stack that is not shared.
  - apiGroups: [discovery.k8s.io]
    resources: [endpointslices]
    verbs: [create]
  # The lease, by which the cluster itself cleans up.
  - apiGroups: [batch]
    resources: [jobs]
    verbs: [create, patch, delete]
  # Why a pod is stuck.
  - apiGroups: [""]
    resources: [events]
    verbs: [list]
