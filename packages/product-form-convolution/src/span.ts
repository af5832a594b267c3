// Distributions of counts, stored only where they are not 0 to a double.
import { checkSize } from "@queuewise/core";
import { dot } from "./convolution-loop.js";
import { sum } from "./network.js";
import type { Queue } from "./queue.js";
import { entry, put, ratio, times, unit, wide, type WideArray } from "./wide.js";

/** The probabilities of start, start + 1, … */
export interface Span {
  start: number;
  values: readonly number[];
}

export const certain = (count: number): Span => ({ start: count, values: [1] });

/** How many of the jobs are at one place, when each is there or elsewhere with odds of `here` to `elsewhere`. */
export function binomial(jobs: number, here: number, elsewhere: number): Span {
  if (here === 0 || elsewhere === 0) return certain(here === 0 ? 0 : jobs);
  const odds = here / elsewhere;
  const mode = Math.min(jobs, Math.floor((jobs + 1) / (1 + 1 / odds)));
  const [below, above] = [[] as number[], [1]];
  for (let n = mode, term = 1; n > 0 && term > 1e-310; n--) below.push((term *= n / (jobs - n + 1) / odds));
  for (let n = mode, term = 1; n < jobs && term > 1e-310; n++) above.push((term *= ((jobs - n) / (n + 1)) * odds));
  const terms = below.reverse().concat(above);
  const total = sum(terms);
  return { start: mode - below.length, values: terms.map((term) => term / total) };
}

/** Scales wide terms to probabilities. */
export function normalized(terms: WideArray): Float64Array {
  const ones = terms.map((_, at) => 1 - (at % 2));
  const total = dot(terms, ones);
  return new Float64Array(terms.length / 2).map((_, index) => ratio(entry(terms, index), total));
}

/** How many open jobs are at a queue beside so many closed ones. It ends where less than 1e-18 remains. */
export function openJobs(queue: Queue, closedJobs: number): Span {
  if (queue.openLoad === 0) return certain(0);
  const growth = (n: number): number => (queue.openLoad / n) * ((n + closedJobs) / queue.speed(n + closedJobs));
  // Past the last level the growth only falls, so a geometric series bounds the rest.
  const settled = queue.levels === Infinity ? 0 : queue.levels - closedJobs;
  let length = 1;
  for (let belowPeak = 0; ; length++) {
    const factor = growth(length);
    belowPeak = Math.min(0, belowPeak + Math.log(factor));
    if (length >= settled && factor < 1 && belowPeak - Math.log1p(-factor) < Math.log(1e-18)) break;
    checkSize(length, 1e7, "probabilities in one distribution", "leave out distribution");
  }
  const terms = unit(length + 1);
  for (let n = 1; n <= length; n++) put(terms, n, times(entry(terms, n - 1), wide(growth(n))));
  return { start: 0, values: Array.from(normalized(terms)) };
}
