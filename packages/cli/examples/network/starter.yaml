# A network of queues: how much gets through, how long does it take, and which station limits it?
kind: network
name: Users, cores and a disk

stations:
  - name: cpu
    servers: 16 # 1 where absent
  - name: disk
  # - { name: internet, type: delay }       # nobody waits at a delay
  # - { name: locks, speeds: [1, 1.8, 1.5] } # total speed with 1, 2, 3 or more jobs

classes:
  - name: users
    population: 100 # a closed class; an open one has arrivalRate instead
    meanThink: 2s # between a reply and the next request
    demands: # one request's total service time at each station
      cpu: 1s
      disk: 50ms
    maxResponse: 2s # optional: find the most users with at most this mean response

# sensitivity: true # which station is most worth speeding up?
# curve: true       # throughput and response at every population
