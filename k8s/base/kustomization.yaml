# Expects two Secrets, which docs/cluster.md describes: tilewright and tilewright-kafka.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources: [deployments.yaml, service.yaml, disruption-budgets.yaml]

labels:
  - {pairs: {app.kubernetes.io/name: tilewright}, includeSelectors: true}

patches:
  - {path: pod.yaml, target: {kind: Deployment}}

configMapGenerator:
  - name: tilewright
    literals:
      - TILEWRIGHT_KAFKA=kafka:9092
      - TILEWRIGHT_KAFKA_CONFIG=/etc/tilewright/kafka/client.properties
      - TILEWRIGHT_LOG=warn
      - TILEWRIGHT_LOG_FORMAT=json

images:
  - {name: tilewright, newTag: 0.1.0}
