apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: tilewright-user
  labels: {strimzi.io/cluster: tilewright}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: tilewright., patternType: prefix}
        operations: [Read, Write, DescribeConfigs, Create]
      - resource: {type: group, name: tilewright., patternType: prefix}
        operations: [Read, DescribeConfigs, AlterConfigs]
