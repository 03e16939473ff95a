# A Deployment for each role. Any of them may have more replicas; pod.yaml holds all that they share.
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tilewright-api}
spec:
  replicas: 2
  selector: {matchLabels: {app.kubernetes.io/component: api}}
  template:
    metadata: {labels: {app.kubernetes.io/component: api}}
    spec:
      containers:
        - name: tilewright
          args: [serve, --roles=api]
          resources: {requests: {cpu: 500m, memory: 1536Mi}, limits: {memory: 1536Mi}}
          env:
            - {name: TILEWRIGHT_ADMIN_TOKEN, valueFrom: {secretKeyRef: {name: tilewright, key: admin-token}}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tilewright-planner}
spec:
  replicas: 1
  selector: {matchLabels: {app.kubernetes.io/component: planner}}
  template:
    metadata: {labels: {app.kubernetes.io/component: planner}}
    spec:
      containers:
        - name: tilewright
          args: [serve, --roles=planner]
          resources: {requests: {cpu: 100m, memory: 768Mi}, limits: {memory: 768Mi}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tilewright-generator}
spec:
  replicas: 2
  selector: {matchLabels: {app.kubernetes.io/component: generator}}
  template:
    metadata: {labels: {app.kubernetes.io/component: generator}}
    spec:
      containers:
        - name: tilewright
          args: [serve, --roles=generator, --workers=2]
          resources: {requests: {cpu: "2", memory: 1536Mi}, limits: {memory: 1536Mi}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tilewright-solver}
spec:
  replicas: 2
  selector: {matchLabels: {app.kubernetes.io/component: solver}}
  template:
    metadata: {labels: {app.kubernetes.io/component: solver}}
    spec:
      containers:
        - name: tilewright
          args: [serve, --roles=solver, --workers=2]
          resources: {requests: {cpu: "2", memory: 1Gi}, limits: {memory: 1Gi}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tilewright-repairer}
spec:
  replicas: 1
  selector: {matchLabels: {app.kubernetes.io/component: repairer}}
  template:
    metadata: {labels: {app.kubernetes.io/component: repairer}}
    spec:
      containers:
        - name: tilewright
          args: [serve, --roles=repairer, --workers=2]
          resources: {requests: {cpu: "2", memory: 1Gi}, limits: {memory: 1Gi}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tilewright-curator}
spec:
  replicas: 1
  selector: {matchLabels: {app.kubernetes.io/component: curator}}
  template:
    metadata: {labels: {app.kubernetes.io/component: curator}}
    spec:
      containers:
        - name: tilewright
          args: [serve, --roles=curator]
          resources: {requests: {cpu: 500m, memory: 2Gi}, limits: {memory: 2Gi}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tilewright-review}
spec:
  replicas: 1
  selector: {matchLabels: {app.kubernetes.io/component: review}}
  template:
    metadata: {labels: {app.kubernetes.io/component: review}}
    spec:
      containers:
        - name: tilewright
          args: [serve, --roles=review]
          resources: {requests: {cpu: 250m, memory: 768Mi}, limits: {memory: 768Mi}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tilewright-bootstrap}
spec:
  replicas: 1
  selector: {matchLabels: {app.kubernetes.io/component: bootstrap}}
  template:
    metadata: {labels: {app.kubernetes.io/component: bootstrap}}
    spec:
      containers:
        - name: tilewright
          args: [serve, --roles=bootstrap]
          resources: {requests: {cpu: 100m, memory: 1Gi}, limits: {memory: 1Gi}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tilewright-trainer}
spec:
  replicas: 1
  selector: {matchLabels: {app.kubernetes.io/component: trainer}}
  template:
    metadata: {labels: {app.kubernetes.io/component: trainer}}
    spec:
      containers:
        - name: tilewright
          args: [serve, --roles=trainer]
          resources: {requests: {cpu: "1", memory: 3Gi}, limits: {memory: 3Gi}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tilewright-rollout}
spec:
  replicas: 1
  selector: {matchLabels: {app.kubernetes.io/component: rollout}}
  template:
    metadata: {labels: {app.kubernetes.io/component: rollout}}
    spec:
      containers:
        - name: tilewright
          args: [serve, --roles=rollout, --workers=1]
          resources: {requests: {cpu: "1", memory: 1536Mi}, limits: {memory: 1536Mi}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tilewright-evaluator}
spec:
  replicas: 1
  selector: {matchLabels: {app.kubernetes.io/component: evaluator}}
  template:
    metadata: {labels: {app.kubernetes.io/component: evaluator}}
    spec:
      containers:
        - name: tilewright
          args: [serve, --roles=evaluator]
          resources: {requests: {cpu: 100m, memory: 768Mi}, limits: {memory: 768Mi}}
