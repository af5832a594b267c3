kind: finite-source
name: Users on eight cores
description: The most users that eight cores can carry beside two batch jobs, at a mean response of 1 s.

servers: 8
maxPopulationOf: users
sources:
  - { name: users, meanThink: 20s, meanService: 400ms, maxResponse: 1s }
  - { name: batch, count: 2, meanThink: 10s, meanService: 5min }
