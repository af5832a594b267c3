# Many small servers or one large one, and what does growth do to the response?
kind: scaling
name: Pooling and scale

arrivalRate: 32/s # at all the servers together
meanService: 100ms # one job's mean time on one of them
servers: 4

splits: [1, 2, 8] # the same capacity as this many servers
growth: [2, 10] # the speed that holds the response at these multiples of the load
# maxResponse: 150ms # the response that growth holds; today's by default
# scales: # any multiples of the load and of the servers' speed
#   - { load: 2, speed: 1.8 }
