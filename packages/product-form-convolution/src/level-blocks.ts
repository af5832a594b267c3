// Horner's rule for one class, many levels at a time. Within a block of populations the constants are nearly geometric,
// so once a power of two a job is divided out they fit plain doubles, and the levels need no exponents of their own.
import { binaryExponent, timesPowerOfTwo } from "@queuewise/core";
import { put, wide, type Wide, type WideArray } from "./wide.js";

/** The most levels taken at once, and so the entries that a block needs from below. */
export const mostLevels = 64;
const blockLength = 768;
/** Sums that stay between these lose nothing to underflow or overflow. */
const least = 2 ** -800;
const most = 2 ** 800;

/** Four levels of sums[n] = terms[n] + weight × sums[n - 1], with the levels in between kept out of memory. */
function addFourLevels(
  sums: Float64Array,
  terms: Float64Array,
  count: number,
  weights: Float64Array,
  at: number,
): void {
  const w1 = weights[at];
  const w2 = weights[at + 1];
  const w3 = weights[at + 2];
  const w4 = weights[at + 3];
  for (let n = 0, s0 = 0, s1 = 0, s2 = 0, s3 = 0; n < count; n++) {
    const term = terms[n];
    const given = sums[n];
    sums[n] = term + w4 * s3;
    s3 = term + w3 * s2;
    s2 = term + w2 * s1;
    s1 = term + w1 * s0;
    s0 = given;
  }
}

/** Writes `count` entries from `from` as plain doubles, each over 2^(shift + slope × its place), and returns the least. */
function flatten(
  plain: Float64Array,
  array: WideArray,
  from: number,
  count: number,
  shift: number,
  slope: number,
): number {
  let smallest = Infinity;
  for (let n = 0; n < count; n++) {
    const at = 2 * (from + n);
    plain[n] = array[at] && timesPowerOfTwo(array[at], 256 * array[at + 1] - shift - slope * n);
    if (plain[n] < smallest) smallest = plain[n];
  }
  return smallest;
}

/**
 * Applies inner[n] ← table[n] + weight × inner[n - 1] for each weight in turn, into `result`. The weights number a
 * multiple of four, up to {@link mostLevels}, and `inner` starts as `table` does.
 *
 * @returns False where some block does not fit plain doubles. `result` then holds nothing of use.
 */
export function addLevelsInBlocks(
  result: WideArray,
  inner: WideArray,
  table: WideArray,
  weights: readonly Wide[],
): boolean {
  const size = table.length / 2;
  const sums = new Float64Array(Math.min(size, blockLength + mostLevels));
  const terms = sums.slice();
  const exponentAt = (n: number): number => binaryExponent(inner[2 * n]) + 256 * inner[2 * n + 1];
  for (let start = 0; start < size; start += blockLength) {
    const from = Math.max(0, start - weights.length);
    const count = Math.min(size, start + blockLength) - from;
    const slope = Math.round((exponentAt(from + count - 1) - exponentAt(from)) / count);
    const shift = exponentAt(from + (count >> 1)) - slope * (count >> 1);
    if (!Number.isFinite(shift)) return false;
    const tilted = Float64Array.from(weights, ({ value, scale }) => timesPowerOfTwo(value, 256 * scale - slope));
    // Every sum is at least its term, and at least an entry of `inner` times some of the weights.
    const shrinkage = tilted.reduce((product, weight) => product * Math.min(1, weight), 1);
    const floor = Math.max(
      flatten(terms, table, from, count, shift, slope),
      shrinkage * flatten(sums, inner, from, count, shift, slope),
    );
    if (!(floor >= least) || tilted.some((weight) => weight < least)) return false;

    for (let at = 0; at < tilted.length; at += 4) addFourLevels(sums, terms, count, tilted, at);
    for (let n = start - from; n < count; n++) {
      if (!(sums[n] <= most)) return false;
      const exponent = shift + slope * n;
      const scale = Math.round(exponent / 256);
      put(result, from + n, wide(timesPowerOfTwo(sums[n], exponent - 256 * scale), scale));
    }
  }
  return true;
}
