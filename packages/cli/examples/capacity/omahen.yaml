kind: capacity
name: Omahen's multiprogramming system
description: The example of "Capacity Bounds for Multi-Resource Queues", from its routing matrix. The bound is 3/22.

pools:
  - { name: machine, resources: { cpu: 1, io: 1, memory: 8 } }

# Jobs that need the CPU or the I/O unit take turns on it.
multiplexed: [cpu, io]

# The paper's states 1 to 4.
classes:
  - { name: big-cpu, demand: { cpu: 1, memory: 4 }, meanDuration: 1 }
  - { name: big-io, demand: { io: 1, memory: 4 }, meanDuration: 2 }
  - { name: small-cpu, demand: { cpu: 1, memory: 2 }, meanDuration: 3 }
  - { name: small-io, demand: { io: 1, memory: 2 }, meanDuration: 2 }

# With the rest of a row's probability, a job leaves.
routing:
  entry: { big-cpu: 0.8, small-cpu: 0.2 }
  transitions:
    big-cpu: { big-io: 0.4, small-cpu: 0.6 }
    big-io: { big-cpu: 1 }
    small-cpu: { small-io: 0.5 }
    small-io: { small-cpu: 1 }

insights: true
