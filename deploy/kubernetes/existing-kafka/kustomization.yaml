# Weir on a Kafka that you already have.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: weir
# Not under resources, where the kubectl of Debian 12 takes no folder.
bases: [../base, ../../gateway, ../../monitoring]
resources: [network-policy.yaml]
configMapGenerator:
  - name: weir-kafka
    literals:
      # Put your brokers here, and their port in network-policy.yaml.
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example.org:9093
