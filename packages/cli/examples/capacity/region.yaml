kind: capacity
name: Two classes on one fleet
description: Whether today's two rates can be sustained, and which other pairs of rates can.

region: true

pools:
  - { name: standard, count: 6, resources: { cpu: 16, memory: 64Gi } }
  - { name: high-memory, count: 2, resources: { cpu: 24, memory: 192Gi } }

classes:
  - { name: build, demand: { cpu: 5, memory: 6Gi }, meanDuration: 4min, arrivalRate: 3/min }
  - { name: analysis, demand: { cpu: 2, memory: 26Gi }, meanDuration: 6min, arrivalRate: 2/min }
