kind: finite-source
name: Machines and repair crews
description: Two crews mend seven machines in the order in which they break. A machine that is thinking is running.

servers: 2
discipline: fcfs
sources:
  - { name: lathe, count: 4, meanThink: 40h, meanService: 3h }
  - { name: press, count: 2, meanThink: 60h, meanService: 8h }
  - { name: furnace, meanThink: 200h, meanService: 24h }
