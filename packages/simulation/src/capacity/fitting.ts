import { Line, type Job } from "../events/job.js";
import type { Cluster, Scheduler } from "./cluster.js";
import { Fleet } from "./fleet.js";

/**
 * Starts whatever fits, and interrupts nothing. No waiting job fits anywhere, so after a departure only that machine
 * needs a look.
 *
 * First fit puts an arrival on the first machine with room, and fills freed room with the oldest jobs that fit. Best
 * fit puts it on the machine with the least room, and fills freed room with the largest jobs that fit.
 */
export function fitting(cluster: Cluster, rule: "first-fit" | "best-fit"): Scheduler {
  const { workload, calendar } = cluster;
  const fleet = new Fleet(workload, calendar);
  const lines = workload.classes.map(() => new Line());
  const ranks = workload.classes.map(({ size }) => (rule === "best-fit" ? size : 0));
  const candidates = new Int32Array(lines.length);
  const goesBefore = (job: Job, other: Job): boolean =>
    ranks[job.group] === ranks[other.group] ? job.arrivedAt < other.arrivedAt : ranks[job.group] > ranks[other.group];

  const start = (job: Job, machine: number): void => {
    fleet.take(machine, job.group);
    cluster.start(job, machine);
  };

  const fill = (machine: number): void => {
    let groups: ArrayLike<number> = workload.pools[fleet.poolOf[machine]].classes;
    for (let count = groups.length; count > 0; groups = candidates) {
      let chosen: Job | undefined;
      let kept = 0;
      for (let index = 0; index < count; index++) {
        const head = lines[groups[index]].first;
        if (!head || !fleet.hasRoom(machine, head.group)) continue;
        candidates[kept++] = head.group;
        if (!chosen || goesBefore(head, chosen)) chosen = head;
      }
      calendar.steps += count;
      count = kept;
      if (chosen) start(lines[chosen.group].remove(chosen), machine);
    }
  };

  return {
    arrive(job) {
      const line = lines[job.group];
      const machine = line.first ? -1 : rule === "best-fit" ? fleet.bestFit(job.group) : fleet.firstFit(job.group);
      if (machine < 0) line.push(job);
      else start(job, machine);
    },
    release(job) {
      fleet.release(job.place, job.group);
      if (cluster.backlog > 0) fill(job.place);
    },
  };
}
