# One pod of each at a time. While Kafka is down none is ready, which must not block a drain.
apiVersion: v1
kind: List
items:
  - apiVersion: policy/v1
    kind: PodDisruptionBudget
    metadata: {name: weir-ingest}
    spec: &budget
      maxUnavailable: 1
      unhealthyPodEvictionPolicy: AlwaysAllow
      selector: {matchLabels: {app.kubernetes.io/name: weir-ingest}}
  - apiVersion: policy/v1
    kind: PodDisruptionBudget
    metadata: {name: weir-sampler}
    spec:
      <<: *budget
      selector: {matchLabels: {app.kubernetes.io/name: weir-sampler}}
  - apiVersion: policy/v1
    kind: PodDisruptionBudget
    metadata: {name: weir-reference-point}
    spec:
      <<: *budget
      selector: {matchLabels: {app.kubernetes.io/name: weir-reference-point}}
  - apiVersion: policy/v1
    kind: PodDisruptionBudget
    metadata: {name: weir-projection}
    spec:
      <<: *budget
      selector: {matchLabels: {app.kubernetes.io/name: weir-projection}}
  - apiVersion: policy/v1
    kind: PodDisruptionBudget
    metadata: {name: weir-dashboard}
    spec:
      <<: *budget
      selector: {matchLabels: {app.kubernetes.io/name: weir-dashboard}}
  - apiVersion: policy/v1
    kind: PodDisruptionBudget
    metadata: {name: weir-gateway}
    spec:
      <<: *budget
      selector: {matchLabels: {app.kubernetes.io/name: weir-gateway}}
