apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: weir-to-kafka}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: weir}
    matchExpressions: [{key: app.kubernetes.io/component, operator: In, values: [api, worker]}]
  policyTypes: [Egress]
  egress:
    # To any address. Add your brokers' range as to: [{ipBlock: {cidr: ...}}].
    - ports: [{port: 9093}]
