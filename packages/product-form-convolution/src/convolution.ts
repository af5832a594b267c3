import type { ClosedPart, ClosedQueue, ClosedSolution } from "./closed-part.js";
import { complementCost, forEachComplement } from "./complements.js";
import { addProducts, dot } from "./convolution-loop.js";
import { addFixedRate, addQueues, delayTable, stepsToAdd } from "./convolve.js";
import { latticeOf, type Lattice } from "./lattice.js";
import { checkWork } from "./limits.js";
import { sum } from "./network.js";
import { queueWeights, stepsToWeigh } from "./queue-weights.js";
import { spareSpeed, type Encounter } from "./queue.js";
import { ratio, zeros, type WideArray } from "./wide.js";

/**
 * Sums own(n) × rest(N - n) by the number of jobs in n.
 *
 * @param view - The axis on which N lacks one job, as a job of that class finds it. Past the last axis, none does.
 */
function sumByJobs({ populations, strides, size }: Lattice, own: WideArray, rest: WideArray, view: number): WideArray {
  const sums = zeros(sum(populations) + 1);
  const last = size - 1 - (strides[view] ?? 0);
  const walk = (axis: number, at: number, jobs: number): void => {
    const count = populations[axis] + (axis === view ? 0 : 1);
    if (axis === 0) addProducts(sums, jobs, own, at, rest, last - at, count);
    else for (let n = 0; n < count; n++) walk(axis - 1, at + n * strides[axis], jobs + n);
  };
  walk(strides.length - 1, 0, 0);
  return sums;
}

/** The weights of (φ(y) - 1) / y, times speed(1): those of the queue with its first level gone. */
function busyWeights(queue: ClosedQueue, most: number): WideArray {
  const speed = (jobs: number): number => queue.speed(jobs + 1);
  return queueWeights({ ...queue, levels: queue.levels - 1, speed }, most);
}

function checkCost(lattice: Lattice, fixed: ClosedQueue[], varying: ClosedQueue[]): void {
  const { steps, tables } = complementCost(lattice, varying);
  const jobs = sum(lattice.populations);
  const stepsToMeasure = (lattice.size + jobs) * (lattice.strides.length + 1) * (fixed.length + varying.length);
  const weighing = 2 * sum(varying.map((queue) => stepsToWeigh(queue, jobs)));
  checkWork({
    steps: steps + 2 * stepsToAdd(lattice, fixed) + stepsToMeasure + weighing,
    stored: 2 * (lattice.size * (tables + 3) + 3 * jobs),
  });
}

/** Solves a network in which at least one queue's speed depends on its jobs. */
export function solveByConvolution({ populations, delays, queues }: ClosedPart): ClosedSolution {
  const lattice = latticeOf(populations);
  const fixed = queues.filter(({ levels }) => levels === 1);
  const varying = queues.filter(({ levels }) => levels > 1);
  checkCost(lattice, fixed, varying);

  const jobs = sum(populations);
  const views = [...populations.keys(), populations.length];
  const encounters = new Map<ClosedQueue, Encounter[]>();
  let throughputs: number[] = [];
  const base = addQueues(lattice, delayTable(lattice, delays), fixed);
  forEachComplement(lattice, base, varying, (queue, rest) => {
    const own = delayTable(lattice, queue.demands);
    const weights = queueWeights(queue, jobs + 1);
    const busy = busyWeights(queue, jobs);
    const found = views.map((view) => {
      const sums = sumByJobs(lattice, own, rest, view);
      const constant = dot(sums, weights);
      const stretch = ratio(dot(sums, weights, 1), constant);
      return { constant, stretch, busyTime: ratio(dot(sums, busy), constant) / queue.speed(1) };
    });
    encounters.set(queue, found);
    if (queue !== varying[0]) return;

    // Any one complement gives the rest. A queue of one speed is measured by the constants with that queue in twice.
    throughputs = populations.map((_, axis) => ratio(found[axis].constant, found[populations.length].constant));
    for (const other of fixed) {
      const doubled = addFixedRate(lattice, rest.slice(), other);
      const measure = (view: number): Encounter => ({
        stretch: ratio(dot(sumByJobs(lattice, own, doubled, view), weights), found[view].constant) / spareSpeed(other),
        busyTime: 1 / other.speed(1),
      });
      encounters.set(other, views.map(measure));
    }
  });
  return { throughputs, encounters: queues.map((queue) => encounters.get(queue) as Encounter[]) };
}
