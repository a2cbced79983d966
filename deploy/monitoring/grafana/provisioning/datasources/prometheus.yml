apiVersion: 1
datasources:
  - name: Prometheus
    uid: weir-prometheus
    type: prometheus
    access: proxy
    url: http://weir-prometheus:9090
    isDefault: true
    jsonData: {timeInterval: 15s}
