// The best admission policies for two classes by brute force, in doubles. Each gives the first class's throughput, or 0.
import type { LpSolver } from "@queuewise/core";
import type { JobClass } from "./admission.js";

interface Targets {
  maxResponse: number;
  minThroughput: number;
}

/** The throughput of the region with these column heights by equation (5), or 0 if it misses a target. */
function throughputIfFeasible([first, second]: JobClass[], tops: number[], targets: Targets): number {
  let [constant, admitsFirst, admitsSecond, present] = [0, 0, 0, 0];
  for (let i = 0, foot = 1; i < tops.length; i++, foot *= first.arrivalRate * first.meanService) {
    for (let j = 0, weight = foot; j <= tops[i]; j++) {
      constant += weight;
      present += i * weight;
      if (j <= (tops[i + 1] ?? -1)) admitsFirst += weight;
      if (j < tops[i]) admitsSecond += weight;
      weight *= (second.arrivalRate * second.meanService * (i + j + 1)) / (j + 1);
    }
  }
  const meets =
    present <= targets.maxResponse * first.arrivalRate * admitsFirst * (1 + 1e-13) &&
    second.arrivalRate * admitsSecond >= targets.minThroughput * constant * (1 - 1e-13);
  return meets ? (first.arrivalRate * admitsFirst) / constant : 0;
}

/** Tries every pair of limits up to `most`. */
export function brutePartition(classes: JobClass[], targets: Targets, most: number): number {
  let best = 0;
  for (let width = 1; width <= most; width++) {
    for (let height = 0; height <= most; height++) {
      best = Math.max(best, throughputIfFeasible(classes, new Array<number>(width + 1).fill(height), targets));
    }
  }
  return best;
}

/** Tries every pair of weights up to `mostWeight`, with every pool that holds at most `mostJobs` of either class. */
export function bruteSharing(classes: JobClass[], targets: Targets, mostWeight: number, mostJobs: number): number {
  let best = 0;
  for (let a = 1; a <= mostWeight; a++) {
    for (let b = 1; b <= mostWeight; b++) {
      for (let pool = a; pool < (mostJobs + 1) * Math.min(a, b); pool++) {
        const tops = [];
        for (let left = pool; left >= 0; left -= a) tops.push(Math.floor(left / b));
        best = Math.max(best, throughputIfFeasible(classes, tops, targets));
      }
    }
  }
  return best;
}

/** Hands the solver the whole LP, with a column for each state and each of the four actions, for `most` jobs a class. */
export function wholeLp(classes: JobClass[], targets: Targets, most: number, solver: LpSolver): number {
  const strides = [most + 1, 1];
  const size = (most + 1) ** 2;
  const balance = Array.from({ length: size }, () => ({ lower: 0, upper: 0 }));
  const problem = solver.createProblem([
    ...balance,
    { lower: 1, upper: 1 },
    { upper: 0 },
    { lower: targets.minThroughput },
  ]);
  const columns = [];
  for (let state = 0; state < size; state++) {
    const jobs = [Math.floor(state / strides[0]), state % strides[0]];
    for (let action = 0; action < 4; action++) {
      const arriving = classes.map(({ arrivalRate }, c) => (action & (1 << c) && jobs[c] < most ? arrivalRate : 0));
      const leaving = classes.map(({ meanService }, c) => jobs[c] && jobs[c] / (jobs[0] + jobs[1]) / meanService);
      const entries = [
        [state, -(arriving[0] + arriving[1] + leaving[0] + leaving[1])],
        ...arriving.map((rate, c) => [state + strides[c], rate]),
        ...leaving.map((rate, c) => [state - strides[c], rate]),
        [size, 1],
        [size + 1, jobs[0] - targets.maxResponse * arriving[0]],
        [size + 2, arriving[1]],
      ].filter(([, value]) => value !== 0);
      columns.push({
        cost: -arriving[0],
        rows: entries.map(([row]) => row),
        values: entries.map(([, value]) => value),
      });
    }
  }
  problem.addColumns(columns);
  const solution = problem.solve();
  problem.dispose();
  if (solution.status === "optimal") return -solution.objective;
  if (solution.status === "infeasible") return 0;
  throw new Error(`The whole LP ended as ${solution.status}`);
}
