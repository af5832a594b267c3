import { populationOf } from "../system.js";
import { momentsOf, type Batch, type Moments } from "./tilts.js";

/** A part of the population, with the coefficients that matter of its polynomial Π (1 + ratio × x). */
interface Window {
  count: number;
  /** The lowest power that is kept. Indices count from it. */
  first: number;
  /** How many powers are kept. */
  size: number;
  /**
   * Each coefficient over the one before, which fits a double where the coefficients do not. These fall steadily
   * (Newton's inequalities), from Infinity at index 0 to 0 at index `size`.
   */
  steps: Float64Array;
  low: Moments;
  high: Moments;
  /** About how many terms the convolutions at and below this part add up. */
  work: number;
}

export interface Leaf extends Window {
  batch: Batch;
}

export interface Fork extends Window {
  left: Part;
  right: Part;
  /** For each power, the left index of the largest term in its convolution. */
  peaks: Int32Array;
}

export type Part = Leaf | Fork;

/** By Bernstein's inequality, a count strays this far from its mean with a probability below e^-50. */
const reach = ({ variance }: Moments): number => 10 * Math.sqrt(variance) + 36;

const add = (a: Moments, b: Moments): Moments => ({ mean: a.mean + b.mean, variance: a.variance + b.variance });

function rangeOf(low: Moments, high: Moments, least: number, most: number): [first: number, size: number] {
  const first = Math.max(least, Math.floor(low.mean - reach(low)));
  return [first, Math.min(most, Math.ceil(high.mean + reach(high))) - first + 1];
}

function emptySteps(size: number): Float64Array {
  return new Float64Array(size + 1).fill(Infinity, 0, 1);
}

function leafOf(batch: Batch, tilts: readonly number[]): Leaf {
  const [low, high] = tilts.map((tilt) => momentsOf(batch, tilt));
  const [first, size] = rangeOf(low, high, 0, batch.count);
  return { count: batch.count, first, size, steps: emptySteps(size), low, high, work: 0, batch };
}

function forkOf(left: Part, right: Part): Fork {
  const [low, high] = [add(left.low, right.low), add(left.high, right.high)];
  const least = left.first + right.first;
  const [first, size] = rangeOf(low, high, least, least + left.size + right.size - 2);
  const terms = (part: Part): number => Math.min(part.size, reach(part.low) + reach(part.high));
  const work = left.work + right.work + size * Math.min(terms(left), terms(right));
  const count = left.count + right.count;
  return { count, first, size, steps: emptySteps(size), low, high, work, left, right, peaks: new Int32Array(size) };
}

/** Halves the population again and again, down to single batches. The coefficients are left to `convolve`. */
export function planTree(batches: readonly Batch[], tilts: readonly number[]): Part {
  if (batches.length === 1) return leafOf(batches[0], tilts);
  const half = populationOf(batches) / 2;
  let cut = 1;
  for (let before = batches[0].count; before + batches[cut].count <= half; cut++) before += batches[cut].count;
  return forkOf(planTree(batches.slice(0, cut), tilts), planTree(batches.slice(cut), tilts));
}
