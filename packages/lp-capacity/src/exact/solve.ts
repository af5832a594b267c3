import { analyze } from "../analyze.js";
import type { CapacityModel, CapacityOptions } from "../model/types.js";
import type { CapacityResult } from "../result.js";
import { refineExactly } from "./refine.js";

/**
 * As `solveCapacity`, with the bound, the schedule and the prices as fractions in `exact`, and their optimality verified
 * in exact arithmetic. Numbers are read as people mean them: 0.1 is 1/10, and 1.3333333333333333 is 4/3. A search that
 * is stopped has no `exact`.
 *
 * @example
 * ```js
 * import { solveCapacityExactly } from "@queuewise/lp-capacity/exact";
 *
 * const { exact } = solveCapacityExactly({
 *   pools: [{ name: "machine", resources: { memory: 8 } }],
 *   classes: [
 *     { name: "large", demand: { memory: 5 }, meanDuration: 3, share: 1 },
 *     { name: "small", demand: { memory: 2 }, meanDuration: 2, share: 2 },
 *   ],
 * });
 * console.log(exact.maxArrivalRate);
 * ```
 */
export function solveCapacityExactly(model: CapacityModel, options: CapacityOptions = {}): CapacityResult {
  return analyze(model, options, refineExactly(model, options));
}
