apiVersion: v1
kind: List
items:
  - apiVersion: v1
    kind: Service
    metadata: {name: weir-ingest}
    spec:
      selector: {app.kubernetes.io/name: weir-ingest}
      ports: &ports [{name: http, port: 8080, targetPort: http}]
  - apiVersion: v1
    kind: Service
    metadata: {name: weir-dashboard}
    spec:
      selector: {app.kubernetes.io/name: weir-dashboard}
      ports: *ports

  # Prometheus finds every pod, ready or not, under these names. It needs no rights in the cluster.
  - apiVersion: v1
    kind: Service
    metadata: {name: weir-ingest-pods}
    spec: &headless
      clusterIP: None
      publishNotReadyAddresses: true
      ports: *ports
      selector: {app.kubernetes.io/name: weir-ingest}
  - apiVersion: v1
    kind: Service
    metadata: {name: weir-sampler-pods}
    spec:
      <<: *headless
      selector: {app.kubernetes.io/name: weir-sampler}
  - apiVersion: v1
    kind: Service
    metadata: {name: weir-reference-point-pods}
    spec:
      <<: *headless
      selector: {app.kubernetes.io/name: weir-reference-point}
  - apiVersion: v1
    kind: Service
    metadata: {name: weir-projection-pods}
    spec:
      <<: *headless
      selector: {app.kubernetes.io/name: weir-projection}
  - apiVersion: v1
    kind: Service
    metadata: {name: weir-dashboard-pods}
    spec:
      <<: *headless
      selector: {app.kubernetes.io/name: weir-dashboard}
