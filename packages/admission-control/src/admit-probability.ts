import { isBelow } from "./evaluate/region-states.js";
import { tableChance } from "./evaluate/table.js";
import type { AdmissionPolicy } from "./policy.js";

/**
 * The chance that a policy admits an arriving job, which is 0 or 1 for all but a table. It is meant for inner loops and
 * checks nothing, so take the policy from a result.
 *
 * @param state - The jobs of each class that are present.
 * @param arriving - The index of the arriving job's class.
 *
 * @example
 * ```js
 * import { admitProbability } from "@queuewise/admission-control";
 *
 * const policy = { type: "sharing", weights: [1, 3], pool: 8 };
 * console.log(admitProbability(policy, [3, 1], 0), admitProbability(policy, [3, 1], 1));
 * ```
 */
export function admitProbability(policy: AdmissionPolicy, state: ArrayLike<number>, arriving: number): number {
  switch (policy.type) {
    case "partition":
      return Number(state[arriving] < (policy.limits[arriving] ?? Infinity));
    case "sharing": {
      const { weights, pool } = policy;
      const held = weights.reduce((sum, weight, c) => sum + weight * state[c], 0);
      return Number(weights[arriving] === 0 || held + weights[arriving] <= (pool ?? Infinity));
    }
    case "region": {
      const next = Array.from(state, (jobs, c) => (c === arriving ? jobs + 1 : jobs));
      return Number(policy.corners.some((corner) => isBelow(next, corner)));
    }
    case "table":
      return tableChance(policy, arriving, state[0], state[1]);
  }
}
