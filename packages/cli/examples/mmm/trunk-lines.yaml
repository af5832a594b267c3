# Erlang B: a call that finds every line busy is lost.
kind: mmm
name: Trunk lines

arrivalRate: 400/h
meanService: 3min
servers: 30
waitingRoom: 0

maxBlockingProbability: 1%
