# The platform on one machine. docs/operators/deployment.md says how to start it.
name: pierwise

x-store: &store
  PIERWISE_S3_ENDPOINT: http://minio:9000
  PIERWISE_S3_ACCESS_KEY: pierwise
  PIERWISE_S3_SECRET_KEY: ${PIERWISE_S3_SECRET_KEY:?run deploy/make-secrets}

x-ray-token: &ray-token
  RAY_AUTH_MODE: token
  RAY_AUTH_TOKEN: ${RAY_AUTH_TOKEN:?run deploy/make-secrets}

x-quiet-ray: &quiet-ray
  RAY_USAGE_STATS_ENABLED: "0"
  RAY_ENABLE_UV_RUN_RUNTIME_ENV: "0"

x-settings: &settings
  # Within Compose's own networks. What is published is on the host's loopback.
  PIERWISE_HOST: 0.0.0.0
  PIERWISE_ALLOW_PLAINTEXT: "true"
  PIERWISE_GRPC_PORT: "7400"
  PIERWISE_HTTP_PORT: "7480"
  PIERWISE_DATABASE_URL: postgresql://pierwise:${POSTGRES_PASSWORD:?run deploy/make-secrets}@postgres:5432/pierwise
  PIERWISE_SERVICE_SECRET: ${PIERWISE_SERVICE_SECRET:?run deploy/make-secrets}
  PIERWISE_METRICS_TOKEN: ${PIERWISE_METRICS_TOKEN:?run deploy/make-secrets}
  PIERWISE_OIDC_ISSUER: ${PIERWISE_OIDC_ISSUER:-}
  PIERWISE_OIDC_AUDIENCE: ${PIERWISE_OIDC_AUDIENCE:-}
  PIERWISE_INVENTORY_ADDRESS: inventory:7400
  PIERWISE_ASSESSMENTS_ADDRESS: assessments:7400
  PIERWISE_CHECKER_ADDRESS: checker:7400
  PIERWISE_SCHEDULER_ADDRESS: scheduler:7400

x-container: &container
  image: pierwise:0.1.0
  pull_policy: never
  restart: unless-stopped
  init: true
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  tmpfs: ["/tmp:exec"]
  volumes: ["kernels:/var/cache/pierwise"]
  networks: [private]

x-service: &service
  <<: *container
  environment: *settings
  # Each service verifies tokens itself, so each may need to reach the OIDC provider.
  networks: [private, public]
  depends_on: [postgres]
  stop_grace_period: 45s
  healthcheck:
    test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:7480/healthz')"]
    interval: 10s
    start_period: 60s

services:
  gateway:
    <<: *service
    build: {context: .., dockerfile: deploy/Dockerfile}
    command: [pierwise-server, gateway]
    environment:
      <<: *settings
      PIERWISE_ADMIN_TOKEN: ${PIERWISE_ADMIN_TOKEN:?run deploy/make-secrets}
      PIERWISE_WEBHOOK_ALLOWED_URLS: ${PIERWISE_WEBHOOK_ALLOWED_URLS:-}
    ports: ["127.0.0.1:7400:7400", "127.0.0.1:7480:7480"]

  inventory:
    <<: *service
    command: [pierwise-server, inventory]

  assessments:
    <<: *service
    command: [pierwise-server, assessments]
    environment:
      <<: [*settings, *store, *ray-token]
      PIERWISE_RAY_ADDRESS: ray://ray-head:10001

  checker:
    <<: *service
    command: [pierwise-server, checker]
    environment:
      <<: [*settings, *store]

  scheduler:
    <<: *service
    command: [pierwise-server, scheduler]

  ray-head:
    <<: *container
    command: >-
      ray start --block --head --num-cpus=0 --port=6379 --ray-client-server-port=10001
      --include-dashboard=false --object-store-memory=200000000
    environment:
      <<: [*ray-token, *quiet-ray]
      GRPC_ENABLE_FORK_SUPPORT: "0"
    volumes:
      - kernels:/var/cache/pierwise
      - ./ray/ray_bootstrap_config.yaml:/tmp/ray_bootstrap_config.yaml:ro
    shm_size: 256m

  ray-worker:
    <<: *container
    command: >-
      ray start --block --address=ray-head:6379 --num-cpus=${RAY_WORKER_CPUS:-2}
      --object-store-memory=200000000
    environment:
      <<: [*store, *ray-token, *quiet-ray]
    shm_size: 256m
    depends_on: [ray-head]
    deploy: {replicas: 2}

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: pierwise
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/make-secrets}
    volumes: ["postgres:/var/lib/postgresql/data"]
    networks: [private]

  minio:
    image: ${MINIO_IMAGE:?name a MinIO image that you trust, in deploy/.env}
    restart: unless-stopped
    command: [server, /data]
    environment:
      MINIO_ROOT_USER: pierwise
      MINIO_ROOT_PASSWORD: ${PIERWISE_S3_SECRET_KEY:?run deploy/make-secrets}
      MINIO_BROWSER: "off"
      MINIO_UPDATE: "off"
    volumes: ["minio:/data"]
    networks: [private]

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    volumes: ["./prometheus:/etc/prometheus:ro", "prometheus:/prometheus"]
    secrets: [metrics-token]
    networks: [private]

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?run deploy/make-secrets}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
    volumes:
      - ./grafana/datasource.yaml:/etc/grafana/provisioning/datasources/pierwise.yaml:ro
      - ./grafana/provider.yaml:/etc/grafana/provisioning/dashboards/pierwise.yaml:ro
      - ./grafana/dashboard.json:/etc/pierwise/dashboards/pierwise.json:ro
      - grafana:/var/lib/grafana
    networks: [private, public]
    ports: ["127.0.0.1:3000:3000"]

networks:
  private: {internal: true}
  public: {}

secrets:
  metrics-token: {environment: PIERWISE_METRICS_TOKEN}

volumes:
  grafana: {}
  kernels: {}
  minio: {}
  postgres: {}
  prometheus: {}
