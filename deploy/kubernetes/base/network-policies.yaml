# Nothing passes but what is listed here, and the way to Kafka that an overlay adds.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: weir-only-dns}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: weir}
  policyTypes: [Ingress, Egress]
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: weir-gateway}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: weir-gateway}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{port: 8080}]
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/part-of: weir, app.kubernetes.io/component: api}
      ports: [{port: 8080}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: weir-api}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: weir, app.kubernetes.io/component: api}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector: {matchLabels: {app.kubernetes.io/name: weir-gateway}}
        - podSelector: {matchLabels: {app.kubernetes.io/name: weir-prometheus}}
      ports: [{port: 8080}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: weir-workers}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: weir, app.kubernetes.io/component: worker}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector: {matchLabels: {app.kubernetes.io/name: weir-prometheus}}
      ports: [{port: 8080}]
---
# Prometheus asks for no password and holds every stock's figures, so only Grafana may reach it.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: weir-prometheus}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: weir-prometheus}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector: {matchLabels: {app.kubernetes.io/name: weir-grafana}}
      ports: [{port: 9090}]
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/part-of: weir}
            matchExpressions: [{key: app.kubernetes.io/component, operator: In, values: [api, worker]}]
      ports: [{port: 8080}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: weir-grafana}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: weir-grafana}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{port: 3000}]
  egress:
    - to:
        - podSelector: {matchLabels: {app.kubernetes.io/name: weir-prometheus}}
      ports: [{port: 9090}]
