apiVersion: 1
providers:
  - name: weir
    folder: Weir
    type: file
    options: {path: /etc/weir/dashboards}
