import type { Splits } from "./splits.js";
import type { Batch } from "./tilts.js";
import type { Part } from "./tree.js";

/** For each number of a part's jobs at the servers, its weight times the share of a job's time there that is... */
export interface Shares {
  /** ...spent in service. */
  served: Float64Array;
  /** ...spent waiting. */
  waiting: Float64Array;
}

const negligible = 2 ** -90;

export function emptyShares(size: number): Shares {
  return { served: new Float64Array(size), waiting: new Float64Array(size) };
}

/** Adds each number's weight to the two sides of a fork, in proportion to the ways in which it splits. */
function spread({ terms, from, to, both }: Splits, scale: number, left: Float64Array, right: Float64Array): void {
  for (let index = from; index <= to; index++) {
    const weight = scale * terms[index];
    left[index] += weight;
    right[both - index] += weight;
  }
}

/** Tells whether an entry counts. As in `Splits`, the first negligible one above the peak does. */
function mattersIn(weights: Float64Array): (index: number) => boolean {
  const floor = negligible * weights.reduce((most, weight) => Math.max(most, weight), 0);
  return (index) => weights[index] > floor || (index > 0 && weights[index - 1] > floor);
}

/**
 * The backward pass: hands the weights down to the leaves, and records each batch's waiting jobs over its served jobs.
 * By Little's law that is its wait over its service time. Nothing is subtracted, and no factor is divided out.
 */
export function shareOut(part: Part, { served, waiting }: Shares, splits: Splits, excess: Map<Batch, number>): void {
  if ("batch" in part) {
    const jobs = (weights: Float64Array): number =>
      weights.reduce((total, weight, index) => total + weight * (part.first + index), 0);
    excess.set(part.batch, jobs(waiting) / jobs(served));
    return;
  }
  const [left, right] = [emptyShares(part.left.size), emptyShares(part.right.size)];
  const [servedMatters, waitingMatters] = [mattersIn(served), mattersIn(waiting)];
  for (let index = 0; index < part.size; index++) {
    if (!servedMatters(index) && !waitingMatters(index)) continue;
    const sum = splits.weigh(part, index);
    spread(splits, served[index] / sum, left.served, right.served);
    spread(splits, waiting[index] / sum, left.waiting, right.waiting);
  }
  shareOut(part.left, left, splits, excess);
  shareOut(part.right, right, splits, excess);
}
