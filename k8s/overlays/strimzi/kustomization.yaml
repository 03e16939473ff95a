# Adds a Kafka cluster, for the Strimzi operator to run, and signs in to it with SCRAM over TLS.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources: [../../base, kafka.yaml, user.yaml]

configMapGenerator:
  - name: tilewright
    behavior: merge
    literals: [TILEWRIGHT_KAFKA=tilewright-kafka-bootstrap:9093]
  - name: tilewright-kafka-client
    files: [client.properties]

patches:
  - target: {kind: Deployment}
    patch: |-
      apiVersion: apps/v1
      kind: Deployment
      metadata: {name: any}
      spec:
        template:
          spec:
            volumes:
              - name: kafka
                secret: null
                projected:
                  sources:
                    - configMap: {name: tilewright-kafka-client}
                    - secret: {name: tilewright-user, items: [{key: sasl.jaas.config, path: jaas}]}
                    - secret: {name: tilewright-cluster-ca-cert, items: [{key: ca.crt, path: ca.crt}]}
