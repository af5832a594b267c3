# A fixed set of jobs. Each thinks, asks for a server, and thinks again once it has been served.
kind: finite-source
name: Users of a shared machine

servers: 4 # leave this out to get the fewest that meet the targets

sources:
  - name: editors
    count: 30 # identical jobs; 1 if absent
    meanThink: 10s # from the end of one request to the start of the next
    meanService: 500ms # one request's time on one server
    maxResponse: 800ms # a target for this source alone (optional)
  - name: builds
    count: 2
    meanThink: 2min
    meanService: 90s

# maxWait: 30s # a target for every job
# maxPopulationOf: editors # the most editors that the servers can carry within the targets
# discipline: fcfs # or processor-sharing (the default), or random-reallocation
# loss: true # turn requests away when every server is busy; the target is then maxBlockingProbability
# sets: [{ builds: 2 }] # the share of time that just these jobs are at the servers
