# Messages enter at a gateway and cross one or more channels. Their delay is a weighted sum of the channels' delays.
kind: scaling
name: Packet network

arrivalRate: 300/s # all that enters the network
meanService: 4ms # the gateway, which the structures compare
servers: 2

channels:
  - { name: gateway, arrivalRate: 300/s, meanService: 4ms, servers: 2 }
  - { name: backbone, arrivalRate: 200/s, meanService: 4ms }
  - { name: branch, arrivalRate: 60/s, meanService: 10ms }
