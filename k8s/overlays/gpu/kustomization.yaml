# Runs the generator and the trainer on NVIDIA GPUs. Add rollout to the target for the `paper` preset of PCGRL.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources: [../../base]

replicas:
  - {name: tilewright-generator, count: 1}

patches:
  - target: {kind: Deployment, name: tilewright-(generator|trainer)}
    patch: |-
      - {op: replace, path: /spec/template/spec/containers/0/image, value: "tilewright-gpu:0.1.0"}
      - {op: add, path: /spec/template/spec/containers/0/args/-, value: --device=cuda}
      - op: replace
        path: /spec/template/spec/containers/0/resources
        value: {requests: {cpu: "2", memory: 8Gi}, limits: {memory: 8Gi, nvidia.com/gpu: 1}}
      - {op: add, path: /spec/template/spec/nodeSelector, value: {nvidia.com/gpu.present: "true"}}
      - op: add
        path: /spec/template/spec/tolerations
        value: [{key: nvidia.com/gpu, operator: Exists, effect: NoSchedule}]
      # The old pod must give up its GPU before the new one can have it.
      - {op: add, path: /spec/strategy, value: {type: Recreate}}
