# A service in overload, which sheds what does not fit in its queue and whose clients give up.
kind: mmm
name: Overloaded service with a bounded queue

arrivalRate: 1200/s
meanService: 50ms
servers: 50
waitingRoom: 100
meanPatience: 1s

targetWait: 100ms
percentiles: [50%, 99%]
