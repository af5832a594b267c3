# Erlang A: callers who wait too long hang up.
kind: staffing
name: Impatient callers

arrivalRate: 900/h
meanService: 4min
meanPatience: 90s

targetWait: 20s
serviceLevel: 80%
maxAbandonProbability: 3%
