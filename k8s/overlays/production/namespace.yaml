apiVersion: v1
kind: Namespace
metadata:
  name: pierwise
  labels: {pod-security.kubernetes.io/enforce: restricted}
