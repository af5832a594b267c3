kind: capacity
name: The cheapest fleet
description: Which machines to rent for 170 jobs an hour. Costs are by the hour.

sizing: { arrivalRate: 170/h }

pools:
  - { name: cpu-node, cost: 2.7, resources: { cpu: 64, memory: 256Gi } }
  - { name: small-gpu, cost: 4.1, resources: { cpu: 32, memory: 128Gi, gpu: 2 } }
  - { name: large-gpu, cost: 19.5, maxCount: 30, resources: { cpu: 96, memory: 1Ti, gpu: 8 } }

classes:
  - { name: inference, demand: { cpu: 10, memory: 24Gi, gpu: 0.5 }, meanDuration: 10min, share: 60 }
  - { name: training, demand: { cpu: 40, memory: 420Gi, gpu: 4 }, meanDuration: 3h, share: 4 }
  - { name: etl, demand: { cpu: 24, memory: 96Gi }, meanDuration: 20min, share: 36 }
