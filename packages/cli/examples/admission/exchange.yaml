# The telephone exchange of de Waal, "A constrained optimisation problem in a processor sharing queue", section 5.
# The unit of time is one mean service. The best policies by load are the paper's table 1.
kind: admission
name: A telephone exchange
classes:
  - { name: calls, arrivalRate: 0.8, meanService: 1 }
  - { name: tasks, arrivalRate: 0.3, meanService: 1 }
optimize: { family: partition, maxResponse: 20, minThroughput: 0.2 }
robustness:
  arrivalRates: [0.8, 0.85, 0.9, 1, 1.2, 1.5]
  adaptive: true
