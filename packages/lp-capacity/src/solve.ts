import { analyze } from "./analyze.js";
import type { CapacityModel, CapacityOptions } from "./model/types.js";
import type { CapacityResult } from "./result.js";

/**
 * The highest arrival rate that a fleet can sustain under any scheduler (Omahen's Theorems 1 and 2, for pools of unlike
 * machines), with a schedule that reaches it and prices that prove it. The LP solver only proposes: the schedule is
 * checked against the model, and the bound is worked out from the prices.
 *
 * @example
 * ```js
 * import { solveCapacity } from "@queuewise/lp-capacity";
 *
 * const result = solveCapacity({
 *   pools: [{ name: "node", count: 10, resources: { cpu: 16, memory: 64 } }],
 *   classes: [
 *     { name: "web", demand: { cpu: 3, memory: 10 }, meanDuration: 30, share: 9 },
 *     { name: "etl", demand: { cpu: 7, memory: 40 }, meanDuration: 600, share: 1 },
 *   ],
 * });
 * console.log(result.maxArrivalRate, result.resourceBound);
 * ```
 */
export function solveCapacity(model: CapacityModel, options: CapacityOptions = {}): CapacityResult {
  return analyze(model, options);
}
