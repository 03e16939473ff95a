apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
  labels: {strimzi.io/cluster: tilewright}
spec:
  replicas: 3
  roles: [controller, broker]
  storage: {type: persistent-claim, size: 100Gi, deleteClaim: false}
  resources:
    requests: {cpu: "1", memory: 2Gi}
    limits: {memory: 2Gi}
---
# The operator's default version of Kafka must be 4.2 or later.
apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata: {name: tilewright}
spec:
  kafka:
    listeners:
      - {name: tls, port: 9093, type: internal, tls: true, authentication: {type: scram-sha-512}}
    authorization: {type: simple}
    config:
      auto.create.topics.enable: false
      default.replication.factor: 3
      min.insync.replicas: 2
      offsets.topic.replication.factor: 3
      group.share.max.size: 1000
  entityOperator:
    userOperator: {}
