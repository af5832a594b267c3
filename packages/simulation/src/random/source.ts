import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

/** Draws a number. A source draws from 0 up to but not including 1, with 53 random bits. */
export type Draw = () => number;

/** MT19937: its period is 2^19937 - 1, and neighbouring seeds give unrelated streams. */
export function seededSource(seed: number): Draw {
  const generator = mersenne(seed);
  return () => uniformFloat64(generator);
}

/** Draws an index, with chances in proportion to the weights. Some weight must be above 0. */
export function indexPicker(weights: readonly number[], source: Draw): Draw {
  let total = 0;
  const cumulative = Float64Array.from(weights, (weight) => (total += weight));
  const last = weights.findLastIndex((weight) => weight > 0);
  if (weights.findIndex((weight) => weight > 0) === last) return () => last;
  return () => {
    const target = source() * total;
    let low = 0;
    let high = last;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (cumulative[middle] > target) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}
