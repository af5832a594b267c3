import { Line } from "../events/job.js";
import type { Cluster, Scheduler } from "./cluster.js";
import { Fleet } from "./fleet.js";

/** One line, whose head blocks the rest until some machine has room for it. */
export function fcfs(cluster: Cluster): Scheduler {
  const fleet = new Fleet(cluster.workload, cluster.calendar);
  const line = new Line();
  const startAll = (): void => {
    for (let head = line.first; head; head = line.first) {
      const machine = fleet.firstFit(head.group);
      if (machine < 0) return;
      fleet.take(machine, head.group);
      cluster.start(line.remove(head), machine);
    }
  };
  return {
    arrive(job) {
      line.push(job);
      if (line.length === 1) startAll();
    },
    release(job) {
      fleet.release(job.place, job.group);
      if (line.first && fleet.hasRoom(job.place, line.first.group)) startAll();
    },
  };
}
