rule_files: [alerts.yml]

scrape_configs:
  - job_name: holdfast
    scrape_interval: 15s
    authorization:
      credentials_file: operator-key
    static_configs:
      # Each gateway, not the load balancer: each counts its own requests.
      - targets: ['127.0.0.1:3000']
