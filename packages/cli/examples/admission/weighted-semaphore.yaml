# What does a weighted semaphore deliver, and up to what load does it keep reads quick?
kind: admission
name: Three kinds of query behind a weighted semaphore
classes:
  - { name: reads, arrivalRate: 60/s, meanService: 8ms }
  - { name: writes, arrivalRate: 10/s, meanService: 25ms }
  - { name: reports, arrivalRate: 6/min, meanService: 2s }
policy: { type: sharing, weights: [1, 2, 10], pool: 32 }
robustness:
  arrivalRates: [30/s, 60/s, 90/s, 120/s]
  maxResponse: 100ms
