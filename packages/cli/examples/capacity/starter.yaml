kind: capacity
name: A GPU cluster
description: The highest job rate that any scheduler could sustain, and what limits it.

# Machines, in pools of like ones. A job runs within one machine.
pools:
  - name: cpu-nodes
    count: 12
    resources: { cpu: 64, memory: 256Gi }
  - name: gpu-nodes
    count: 8
    resources: { cpu: 96, memory: 768Gi, gpu: 8 }

# Jobs, in classes with the same needs. Shares are normalised, so counts from a log will do.
classes:
  - name: inference
    demand: { cpu: 10, memory: 24Gi, gpu: 0.5 }
    meanDuration: 10min
    share: 60
  - name: training
    demand: { cpu: 40, memory: 420Gi, gpu: 4 }
    meanDuration: 3h
    share: 4
  - name: etl
    demand: { cpu: 24, memory: 96Gi }
    meanDuration: 20min
    share: 36
    pools: [cpu-nodes] # where it may run; leave this out for anywhere

# Today's load, for the headroom. It is optional.
arrivalRate: 40/h
