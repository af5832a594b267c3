kind: finite-source
name: Floating licences
description: The fewest licences with which at most 1% of attempts find none free (Engset's loss model).

loss: true
maxBlockingProbability: 1%
sources:
  - { name: designers, count: 12, meanThink: 2h, meanService: 90min }
  - { name: engineers, count: 40, meanThink: 8h, meanService: 30min }
