apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
configMapGenerator:
  - name: weir-prometheus
    files: [prometheus.yml, alerts.yml]
  - name: weir-grafana
    files:
      - grafana/provisioning/datasources/prometheus.yml
      - grafana/provisioning/dashboards/provider.yml
  - name: weir-grafana-dashboards
    files: [grafana/dashboards/fishery.json, grafana/dashboards/pipeline.json]
