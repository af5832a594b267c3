# With Poisson arrivals and one server, the mean wait is exact whatever the service times.
kind: ggm
name: One disk

arrivalRate: 70/s
meanService: 10ms
servers: 1

arrivalScv: 1
poissonArrivals: true
serviceScv: 4
