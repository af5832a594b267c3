# A pool of workers with one queue: how long do requests wait, and how much more can it take?
kind: mmm
name: Worker pool

arrivalRate: 40/s
meanService: 200ms # one job's mean time on one server
servers: 10

targetWait: 100ms # gives the share of jobs that start within this
percentiles: [50%, 95%, 99%]

# With any targets, the result has the greatest arrival rate that meets them all.
maxResponse: 300ms
# serviceLevel: 90%
# maxUtilization: 85%

# capacity: 30 # the most jobs in the system; more are turned away
# meanPatience: 2s # waiting jobs give up after this long, on average
