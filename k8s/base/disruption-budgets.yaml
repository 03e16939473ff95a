apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: tilewright-api}
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/component: api}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: tilewright-pipeline}
spec:
  maxUnavailable: 25%
  selector:
    matchExpressions: [{key: app.kubernetes.io/component, operator: NotIn, values: [api]}]
