# These ranges are reserved for examples, so nothing works until they are yours.

# PostgreSQL.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-database
spec:
  podSelector:
    matchExpressions:
      - key: app.kubernetes.io/name
        operator: In
        values: [gateway, inventory, assessments, checker, scheduler, migrate]
  policyTypes: [Egress]
  egress:
    - to: [{ipBlock: {cidr: 192.0.2.0/28}}]
      ports: [{port: 5432}]
---
# The object store.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: services-to-store
spec:
  podSelector:
    matchExpressions:
      - key: app.kubernetes.io/name
        operator: In
        values: [assessments, checker]
  policyTypes: [Egress]
  egress:
    - to: [{ipBlock: {cidr: 192.0.2.16/28}}]
      ports: [{port: 443}, {port: 9000}]
---
# The same.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: workers-to-store
spec:
  podSelector:
    matchLabels: {ray.io/node-type: worker}
  policyTypes: [Egress]
  egress:
    - to: [{ipBlock: {cidr: 192.0.2.16/28}}]
      ports: [{port: 443}, {port: 9000}]
---
# The OIDC provider. Each service verifies tokens itself.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-identity-provider
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: service}
  policyTypes: [Egress]
  egress:
    - to: [{ipBlock: {cidr: 192.0.2.32/28}}]
      ports: [{port: 443}]
---
# Webhooks' destinations.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-webhooks
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: gateway}
  policyTypes: [Egress]
  egress:
    - to: [{ipBlock: {cidr: 192.0.2.48/28}}]
      ports: [{port: 443}]
