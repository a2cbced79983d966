apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata: {name: weir}
spec:
  # No version, so that the operator takes the newest that it supports.
  kafka:
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication: {type: scram-sha-512}
        networkPolicyPeers:
          - podSelector: {matchLabels: {app.kubernetes.io/part-of: weir}}
          - namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: keda}}
          # Your own clients, in any namespace.
          - namespaceSelector: {}
            podSelector: {matchLabels: {weir-kafka-client: "true"}}
    authorization: {type: simple}
    config:
      auto.create.topics.enable: false
      default.replication.factor: 3
      min.insync.replicas: 2
      offsets.topic.replication.factor: 3
      transaction.state.log.replication.factor: 3
      transaction.state.log.min.isr: 2
      # A posterior takes up to 16 MB.
      replica.fetch.max.bytes: 16777216
  entityOperator:
    topicOperator: {}
    userOperator: {}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: node
  labels: {strimzi.io/cluster: weir}
spec:
  replicas: 3
  roles: [controller, broker]
  storage:
    type: jbod
    volumes:
      - {id: 0, type: persistent-claim, size: 50Gi, deleteClaim: false, kraftMetadata: shared}
  resources:
    requests: {cpu: 500m, memory: 2Gi}
    limits: {memory: 2Gi}
  jvmOptions: {-Xms: 1g, -Xmx: 1g}
  template:
    pod:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector: {matchLabels: {strimzi.io/name: weir-kafka}}
