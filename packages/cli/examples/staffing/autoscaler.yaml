# The fewest workers that hold a percentile of the response time.
kind: staffing
name: Workers for a p99 target

arrivalRate: 2500/s
meanService: 80ms

percentileTargets:
  - { p: 99%, maxResponse: 400ms }
percentiles: [50%, 99%]
