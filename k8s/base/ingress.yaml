# The controller must speak HTTP/2 to the grpc port, allow bodies of 512 MB, and not buffer streams.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: pierwise
spec:
  tls:
    - hosts: [pierwise.example.com, grpc.pierwise.example.com]
      secretName: pierwise-tls
  rules:
    - host: pierwise.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend: {service: {name: gateway, port: {name: http}}}
    - host: grpc.pierwise.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend: {service: {name: gateway, port: {name: grpc}}}
