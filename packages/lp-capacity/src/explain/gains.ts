import { mustStop, type Context } from "../lp/context.js";
import { maximizeRate, type Solution } from "../lp/max-rate.js";
import type { CapacitySolution } from "../result.js";
import { certify } from "./bound.js";
import { tidy } from "./round.js";

/** Solving again for each pool may take this many steps in all, which is a small part of a second. */
const maxSteps = 3e6;

/** Sets what one more machine of each pool adds, where that is cheap to know. Its price is only the most it can add. */
export function addGains(
  context: Context,
  solution: Solution,
  { pools, maxArrivalRate, standing }: CapacitySolution,
): void {
  const isCheap = solution.steps * pools.filter(({ price }) => price > 0).length <= maxSteps;
  if (standing !== "exact" || (pools.length > 1 && !isCheap)) return;
  pools.forEach((result, pool) => {
    if (pools.length === 1 || result.price === 0) result.gain = result.price;
    else if (!mustStop(context)) {
      const counts = solution.counts.with(pool, result.count + 1);
      const larger = certify(context, maximizeRate(context, counts, { start: solution.shares, maxSteps }));
      // The difference is of use only where it stands clear of the errors in both rates.
      const [gain, error] = [larger.maxArrivalRate - maxArrivalRate, 1e-9 * maxArrivalRate];
      if (larger.standing !== "exact" || result.price < 1e3 * error) return;
      result.gain = gain < error ? 0 : gain > result.price - error ? result.price : tidy(gain);
    }
  });
}
