import type { Box } from "../evaluate/grid.js";
import type { AdmissionSharingPolicy } from "../policy.js";

/** The weights of the two classes, with no common divisor. */
export type Weights = readonly [number, number];

/** The states that a pool holds under these weights. */
export interface Triangle {
  weights: Weights;
  pool: number;
}

const mediant = (lower: Weights, upper: Weights): Weights => [lower[0] + upper[0], lower[1] + upper[1]];

/**
 * One pair of weights from each interval between neighbouring slopes, with the interval's lower end. Two states, in the
 * box or just past it, change places in the order of units held only where the ratio of the weights is that of their
 * distances. Those ratios are the top of the Stern–Brocot tree, and the nodes just below lie one in each interval.
 */
export function* slopes([width, height]: Box): Generator<{ weights: Weights; lower: Weights }> {
  let lower: Weights = [0, 1];
  const uppers: Weights[] = [[1, 0]];
  while (uppers.length > 0) {
    const upper = uppers[uppers.length - 1];
    const weights = mediant(lower, upper);
    if (weights[0] <= height + 1 && weights[1] <= width + 1) uppers.push(weights);
    else {
      yield { weights, lower };
      lower = upper;
      uppers.pop();
    }
  }
}

/** The most jobs of each class that a triangle holds. */
export function extent({ weights, pool }: Triangle): Box {
  return [Math.floor(pool / weights[0]), Math.floor(pool / weights[1])];
}

/**
 * The smallest whole weights and pool that give the same states. The ratios that give them form an interval, whose
 * simplest fraction is the first of them on the way down the Stern–Brocot tree.
 */
export function smallestPolicy(triangle: Triangle): AdmissionSharingPolicy {
  const [first, second] = triangle.weights;
  const tops = Array.from({ length: extent(triangle)[0] + 1 }, (_, i) =>
    Math.floor((triangle.pool - first * i) / second),
  );
  let lower: Weights = [0, 1];
  let upper: Weights = [1, 0];
  for (;;) {
    const weights = mediant(lower, upper);
    const [a, b] = weights;
    const pool = tops.reduce((most, top, i) => Math.max(most, a * i + b * top), 0);
    const leastOutside = tops.reduce((least, top, i) => Math.min(least, a * i + b * (top + 1)), a * tops.length);
    if (pool < leastOutside) return { type: "sharing", weights: [a, b], pool };
    if (a * second < b * first) lower = weights;
    else upper = weights;
  }
}
