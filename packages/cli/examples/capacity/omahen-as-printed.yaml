kind: capacity
name: Omahen's multiprogramming system, as printed
description: The paper's own visit counts, which don't follow from its routing matrix. The bound is 75/334, its 0.225.

pools:
  - { name: machine, resources: { cpu: 1, io: 1, memory: 8 } }

multiplexed: [cpu, io]

# The first two counts are 4/3 and 8/15.
classes:
  - { name: big-cpu, demand: { cpu: 1, memory: 4 }, meanDuration: 1, visits: 1.3333333333333333 }
  - { name: big-io, demand: { io: 1, memory: 4 }, meanDuration: 2, visits: 0.5333333333333333 }
  - { name: small-cpu, demand: { cpu: 1, memory: 2 }, meanDuration: 3, visits: 1.04 }
  - { name: small-io, demand: { io: 1, memory: 2 }, meanDuration: 2, visits: 0.52 }

insights: true
