import { addQueue } from "./convolve.js";
import { latticeOf } from "./lattice.js";
import type { Queue } from "./queue.js";
import { entry, put, quotient, times, unit, wide, type WideArray } from "./wide.js";

/**
 * The weight of 0, 1, … `most` closed jobs at a queue, summed over its open jobs: φ's derivatives at the open load.
 * Times the product of demand^n / n!, it is the queue's factor in the product form.
 */
export function queueWeights(queue: Queue, most: number): WideArray {
  const isMixed = queue.openLoad > 0;
  const weights = isMixed ? addQueue(latticeOf([most]), unit(most + 1), { ...queue, demands: [1] }) : unit(most + 1);
  let product = wide(1);
  for (let jobs = 1; jobs <= most; jobs++) {
    product = times(product, quotient(jobs, isMixed ? 1 : queue.speed(jobs)));
    put(weights, jobs, isMixed ? times(product, entry(weights, jobs)) : product);
  }
  return weights;
}

/** About how many inner-loop steps {@link queueWeights} takes. */
export function stepsToWeigh({ openLoad, levels }: Queue, most: number): number {
  return (most + 50) * (10 + (openLoad > 0 ? 2 * levels : 0));
}
