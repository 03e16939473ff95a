# Has KEDA add workers while work waits for them. Set the address of your Prometheus in scaling.yaml.
# A team's cap bounds its backlog, so raise that too: `tilewright team limit TEAM SLICES`.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources: [../../base, scaling.yaml]

patches:
  # Or each apply would undo the scaling.
  - target: {kind: Deployment, name: tilewright-(generator|solver|repairer|rollout)}
    patch: |-
      - {op: remove, path: /spec/replicas}
