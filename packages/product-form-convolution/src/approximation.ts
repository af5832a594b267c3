import type { ClosedPart, ClosedSolution } from "./closed-part.js";
import { checkWork } from "./limits.js";
import { neverSlows, sum, type Center } from "./network.js";
import { solveSchweitzer, type Estimate, type EstimatedPart, type Grid } from "./schweitzer.js";
import { estimateEncounter, interpolateEncounter } from "./stretch-estimate.js";

/**
 * Chandy and Neuse's Linearizer. Schweitzer takes each class's share of its jobs at each queue to stay the same when a
 * job is taken away. This measures how the shares change, and takes only that change to stay the same.
 */
function linearize(part: EstimatedPart, first: Estimate): Estimate {
  const { populations, queues } = part;
  const without = (gone: number): number[] => populations.map((jobs, axis) => (axis === gone ? jobs - 1 : jobs));
  // By the class of the job taken away, by class and by queue.
  let changes: Grid[] = populations.map(() => populations.map(() => queues.map(() => 0)));
  const solve = (jobs: number[], start: number[]): Estimate => {
    const corrections = changes.map((change, gone) =>
      queues.map((_, k) => jobs.reduce((total, count, r) => total + (count - (r === gone ? 1 : 0)) * change[r][k], 0)),
    );
    return solveSchweitzer({ ...part, populations: jobs }, corrections, start);
  };

  let full = first;
  for (let round = 0; round < 3; round++) {
    changes = populations.map((_, gone) => {
      const jobs = without(gone);
      return solve(jobs, full.values).lengths.map((lengths, r) =>
        lengths.map((length, k) => (jobs[r] === 0 ? 0 : length / jobs[r] - full.lengths[r][k] / populations[r])),
      );
    });
    full = solve(populations, full.values);
  }
  return full;
}

export function solveApproximately(
  closed: ClosedPart,
  centers: Center[],
  method: "schweitzer" | "linearizer",
): ClosedSolution {
  const { populations, queues } = closed;
  const classes = populations.length;
  // A fixed point takes some tens of steps, and Linearizer's later ones start near their ends.
  const stepsEach =
    classes * (queues.length + classes) * (classes + 50) + 100 * sum(queues.map(({ levels }) => levels));
  checkWork(
    { steps: stepsEach * (method === "linearizer" ? 30 * (classes + 2) : 30) },
    method === "linearizer" ? 'set method to "schweitzer"' : "use fewer classes or servers",
  );

  const estimates = queues.map((queue) => {
    const estimate = queue.openLoad > 0 || neverSlows(centers[queue.center]) ? estimateEncounter : interpolateEncounter;
    return estimate.bind(undefined, queue);
  });
  const part = { ...closed, estimates };
  const none = populations.map(() => queues.map(() => 0));
  const first = solveSchweitzer(
    part,
    none,
    queues.map(() => 1),
  );
  const { throughputs, stretches, values } = method === "linearizer" ? linearize(part, first) : first;
  return {
    throughputs,
    encounters: estimates.map((estimate, k) => {
      const outside = estimate(values[k]);
      const { busyTime } = estimate(values[k] * (1 - 1 / sum(populations)));
      return [...stretches.map((stretch) => ({ stretch: stretch[k], busyTime })), outside];
    }),
  };
}
