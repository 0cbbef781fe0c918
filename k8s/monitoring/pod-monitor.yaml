apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: pierwise
spec:
  selector:
    matchLabels: {app.kubernetes.io/component: service}
  podMetricsEndpoints:
    - port: http
      path: /metrics
      authorization:
        credentials: {name: pierwise-auth, key: PIERWISE_METRICS_TOKEN}
      relabelings:
        - {targetLabel: job, replacement: pierwise}
        - {targetLabel: service, sourceLabels: [__meta_kubernetes_pod_label_app_kubernetes_io_name]}
