kind: network
name: Central server
description: Programs alternate between the processor and one of two disks. One burst in twenty ends a program, and another takes its place.

stations:
  - name: cpu
  - name: fast-disk
  - name: slow-disk

classes:
  - name: programs
    population: 6
    serviceTimes: { cpu: 10ms, fast-disk: 12ms, slow-disk: 30ms }
    routing:
      entry: { cpu: 1 }
      transitions:
        cpu: { fast-disk: 0.65, slow-disk: 0.3 }
        fast-disk: { cpu: 1 }
        slow-disk: { cpu: 1 }

curve: { population: 20 }
