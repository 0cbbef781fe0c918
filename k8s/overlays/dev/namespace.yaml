apiVersion: v1
kind: Namespace
metadata:
  name: pierwise-dev
  labels: {pod-security.kubernetes.io/enforce: restricted}
