# Each aims at four waiting units of work for a pod.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: {name: tilewright-generator}
spec:
  scaleTargetRef: {name: tilewright-generator}
  minReplicaCount: 1
  maxReplicaCount: 25
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus:9090
        query: max(tilewright_queue_depth{topic="generation-requests"})
        threshold: "4"
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: {name: tilewright-solver}
spec:
  scaleTargetRef: {name: tilewright-solver}
  minReplicaCount: 1
  maxReplicaCount: 25
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus:9090
        query: max(tilewright_queue_depth{topic="candidates"})
        threshold: "4"
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: {name: tilewright-repairer}
spec:
  scaleTargetRef: {name: tilewright-repairer}
  minReplicaCount: 1
  maxReplicaCount: 25
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus:9090
        query: max(tilewright_queue_depth{topic="verdicts"})
        threshold: "4"
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: {name: tilewright-rollout}
spec:
  scaleTargetRef: {name: tilewright-rollout}
  minReplicaCount: 1
  maxReplicaCount: 4
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus:9090
        query: max(tilewright_queue_depth{topic="rollout-requests"})
        threshold: "4"
