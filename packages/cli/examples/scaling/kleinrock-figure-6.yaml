# Kleinrock, "Resource Allocation in Computer Systems and Computer-Communication Networks", figure 6.
# Structures (b), (c), (e) and (f) are its points A, B, C and D.
kind: scaling
name: Kleinrock's figure 6

arrivalRate: 0.8
meanService: 2
servers: 2
