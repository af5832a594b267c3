kind: capacity
name: Shared model weights
description: Requests to the same model share one copy of its weights on a GPU.

pools:
  - { name: gpu, count: 4, resources: { memory: 80Gi } }

classes:
  - { name: chat, demand: { memory: 3Gi }, meanDuration: 8s, share: 5 }
  - { name: summary, demand: { memory: 9Gi }, meanDuration: 20s, share: 1 }
  - { name: embed, demand: { memory: 1Gi }, meanDuration: 2s, share: 10 }

segments:
  - { resource: memory, size: 42Gi, classes: [chat, summary] }
  - { resource: memory, size: 14Gi, classes: [embed] }
