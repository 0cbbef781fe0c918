# service-patch.yaml adds what all five services share.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: inventory
  labels: {app.kubernetes.io/component: service}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: inventory}
  template:
    metadata:
      labels: {app.kubernetes.io/name: inventory}
    spec:
      containers:
        - name: pierwise
          command: [pierwise-server, inventory]
          envFrom:
            - configMapRef: {name: pierwise}
          resources:
            requests: {cpu: 250m, memory: 512Mi}
            limits: {memory: 3Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: inventory
spec:
  selector: {app.kubernetes.io/name: inventory}
  # Headless, so that gRPC sees every replica and spreads its calls.
  clusterIP: None
  ports:
    - {name: grpc, port: 7400, targetPort: grpc}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: inventory
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: inventory}
