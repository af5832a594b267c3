kind: network
name: Three-tier web service
description: Shoppers who browse and buy, beside a steady stream of API calls. The database slows down past six queries.

stations:
  - { name: internet, type: delay }
  - { name: web, servers: 4 }
  - { name: app, servers: 16 }
  - { name: db, speeds: [1, 1.9, 2.7, 3.4, 3.9, 4.2, 4.1, 4] }

classes:
  - name: browse
    population: 400
    meanThink: 5s
    demands: { internet: 60ms, web: 12ms, app: 90ms, db: 15ms }
  - name: buy
    population: 60
    meanThink: 8s
    serviceTimes: { internet: 60ms, web: 15ms, app: 110ms, db: 20ms }
    visits: { app: 2, db: 6 }
  - name: api
    arrivalRate: 40/s
    demands: { web: 5ms, app: 60ms, db: 25ms }

sensitivity: true
