# What concurrency limits should a service set, when two kinds of request share its processor?
kind: admission
name: Interactive and batch requests on one service

classes:
  - name: interactive # the first class gets as much throughput as the targets allow
    arrivalRate: 45/s # offered, whether admitted or not
    meanService: 20ms # with the processor to itself
  - name: batch
    arrivalRate: 2/s
    meanService: 250ms

optimize:
  # partition: a limit for each class. sharing: one pool, and a weight for each class.
  # any: the best of all policies, to see how little those two lose.
  family: partition
  maxResponse: 300ms # for the first class, on average
  minThroughput: 0.8/s # for the second class

# To evaluate a policy of your own, for any number of classes, give one of these in place of optimize:
# policy: { type: partition, limits: [12, 3] }   # null is no limit
# policy: { type: sharing, weights: [1, 3], pool: 20 }

# To see how the policy fares as the first class's load changes, and the best policy at each load:
# robustness: { arrivalRates: [30/s, 45/s, 60/s, 90/s], adaptive: true }
