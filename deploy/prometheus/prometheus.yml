global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: pierwise
    authorization:
      credentials_file: /run/secrets/metrics-token
    static_configs:
      - {targets: ["gateway:7480"], labels: {service: gateway}}
      - {targets: ["inventory:7480"], labels: {service: inventory}}
      - {targets: ["assessments:7480"], labels: {service: assessments}}
      - {targets: ["checker:7480"], labels: {service: checker}}
      - {targets: ["scheduler:7480"], labels: {service: scheduler}}
