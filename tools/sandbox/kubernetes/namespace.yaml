apiVersion: v1
kind: Namespace
metadata:
  name: formulas
  labels:
    pod-security.kubernetes.io/enforce: baseline
---
apiVersion: v1
kind: ServiceAccount
metadata:
  name: tester
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: formulas
roleRef: { apiGroup: rbac.authorization.k8s.io, kind: Role, name: formulas }
subjects:
  - { apiGroup: rbac.authorization.k8s.io, kind: User, name: tester }
  - { kind: ServiceAccount, name: tester, namespace: formulas }
