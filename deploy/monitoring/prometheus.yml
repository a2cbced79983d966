# For Kubernetes and Compose alike: in both, each name below gives the address of every replica.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: weir-api
    metrics_path: /q/metrics
    authorization:
      credentials_file: /etc/weir-token/scrape-token
    dns_sd_configs:
      - names: [weir-ingest-pods, weir-dashboard-pods]
        type: A
        port: 8080
    relabel_configs: &labels
      - source_labels: [__meta_dns_name]
        regex: weir-(.+)-pods
        target_label: service
      - {target_label: job, replacement: weir}
  # The workers need no token, so they are not sent it.
  - job_name: weir-workers
    metrics_path: /q/metrics
    dns_sd_configs:
      - names: [weir-sampler-pods, weir-reference-point-pods, weir-projection-pods]
        type: A
        port: 8080
    relabel_configs: *labels
