# One replica of everything, with PostgreSQL and MinIO in the namespace.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: pierwise-dev

resources:
  - namespace.yaml
  - ../../base
  - postgres.yaml
  - minio.yaml

images:
  - {name: pierwise, newTag: 0.1.0}
  # Name a MinIO image that you have built or trust: its makers no longer publish one.
  - {name: minio, newName: registry.example.com/minio, newTag: yours}

patches:
  - target: {kind: RayCluster}
    patch: |-
      - {op: replace, path: /spec/workerGroupSpecs/0/maxReplicas, value: 2}
      - op: replace
        path: /spec/workerGroupSpecs/0/template/spec/containers/0/resources
        value: {requests: {cpu: "1", memory: 2Gi}, limits: {cpu: "1", memory: 2Gi}}
