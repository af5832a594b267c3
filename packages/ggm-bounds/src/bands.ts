import { listBounds } from "./bounds.js";
import { estimateWait } from "./estimate.js";
import type { Queue } from "./queue.js";
import type { Band, MeanBands } from "./types.js";

/** The band with each of its figures changed by a rising function. */
export function mapBand({ lower, estimate, upper }: Band, change: (value: number) => number): Band {
  return { lower: change(lower), estimate: change(estimate), upper: change(upper) };
}

/** The tightest proven bounds on the mean wait. */
export function provenWait(queue: Queue): Omit<Band, "estimate"> {
  const bounds = listBounds(queue);
  const exact = bounds.find(({ standing }) => standing === "exact");
  if (exact) return { lower: exact.meanWait, upper: exact.meanWait };
  const waits = (wanted: string): number[] =>
    bounds.filter(({ side, standing }) => side === wanted && standing === "proven").map(({ meanWait }) => meanWait);
  return { lower: Math.max(...waits("lower")), upper: Math.min(...waits("upper")) };
}

/** The proven bounds, and the estimate held between them. */
export function meanBands(queue: Queue): MeanBands {
  const { lower, upper } = provenWait(queue);
  const meanWait = { lower, estimate: Math.max(lower, Math.min(upper, estimateWait(queue))), upper };
  return { meanWait, meanResponse: mapBand(meanWait, (wait) => wait + queue.meanService) };
}
