# Point your Ingress or Gateway, with TLS, at this Service.
apiVersion: v1
kind: Service
metadata: {name: weir}
spec:
  selector: {app.kubernetes.io/name: weir-gateway}
  ports: [{name: http, port: 80, targetPort: http}]
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: weir-gateway}
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: weir-gateway}
  template:
    metadata:
      labels: {app.kubernetes.io/name: weir-gateway, app.kubernetes.io/part-of: weir}
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, runAsUser: 101, seccompProfile: {type: RuntimeDefault}}
      volumes:
        - {name: tmp, emptyDir: {sizeLimit: 64Mi}}
        - {name: config, configMap: {name: weir-gateway}}
      containers:
        - name: nginx
          image: nginx:1.28-alpine
          command: [nginx, -e, stderr, -c, /etc/weir/nginx.conf, -g, "daemon off;"]
          ports: [{name: http, containerPort: 8080}]
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: config, mountPath: /etc/weir, readOnly: true}
          resources:
            requests: {cpu: 50m, memory: 64Mi}
            limits: {memory: 64Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          readinessProbe: {tcpSocket: {port: http}}
          livenessProbe: {tcpSocket: {port: http}}
          lifecycle:
            preStop: {sleep: {seconds: 5}}
