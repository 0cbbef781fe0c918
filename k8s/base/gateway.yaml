# service-patch.yaml adds what all five services share.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway
  labels: {app.kubernetes.io/component: service}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: gateway}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gateway}
    spec:
      containers:
        - name: pierwise
          command: [pierwise-server, gateway]
          envFrom:
            - configMapRef: {name: pierwise}
          env:
            - name: PIERWISE_ADMIN_TOKEN
              valueFrom: {secretKeyRef: {name: pierwise-auth, key: PIERWISE_ADMIN_TOKEN}}
          resources:
            requests: {cpu: 250m, memory: 384Mi}
            limits: {memory: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: gateway
spec:
  selector: {app.kubernetes.io/name: gateway}
  ports:
    - {name: grpc, port: 7400, targetPort: grpc, appProtocol: kubernetes.io/h2c}
    - {name: http, port: 7480, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gateway
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gateway}
