kind: network
name: Switchable processors
description: Three stages share eight processors. Would it do as well to give each stage processors of its own?

processorPools:
  - { name: cores, processors: 8, fixedSplit: true }

stations:
  - { name: parse, processorPool: cores }
  - { name: render, processorPool: cores }
  - { name: compress, processorPool: cores }
  - { name: disk }

classes:
  - name: documents
    population: 12
    demands: { parse: 200ms, render: 700ms, compress: 350ms, disk: 80ms }
