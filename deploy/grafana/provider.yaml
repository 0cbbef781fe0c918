apiVersion: 1
providers:
  - name: pierwise
    options: {path: /etc/pierwise/dashboards}
