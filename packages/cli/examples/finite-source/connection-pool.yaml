kind: finite-source
name: Clients of a connection pool
description: The smallest pool that keeps the mean wait of web requests within 1 ms.

# With no servers given, the answer is the fewest that meet the targets.
sources:
  - { name: web, count: 200, meanThink: 400ms, meanService: 20ms, maxWait: 1ms }
  - { name: workers, count: 24, meanThink: 1s, meanService: 150ms }
  - { name: reports, count: 3, meanThink: 1min, meanService: 20s }
