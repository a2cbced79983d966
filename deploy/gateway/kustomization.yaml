apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
configMapGenerator:
  - name: weir-gateway
    files:
      - nginx.conf
      - addresses.conf=kubernetes.conf
