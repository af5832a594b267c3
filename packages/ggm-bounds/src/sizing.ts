import { leastWhole, type Infeasible } from "@queuewise/core";
import { meanBands, provenWait } from "./bands.js";
import { neverWaits, queueOf, type Queue } from "./queue.js";
import type { GgmModel, GgmSizing } from "./types.js";

/** A wait this near its limit meets it, so that decimals on a boundary are ties. */
const tie = 1e-13;

/** The fewest servers for the model's `maxWait` and `maxResponse`, by the estimate and by the proven bound. */
export function sizing(model: GgmModel): GgmSizing | Infeasible {
  const { arrivalRate, meanService, maxWait, maxResponse } = model;
  const limit = Math.min(maxWait ?? Infinity, (maxResponse ?? Infinity) - meanService);
  const fewest = (wait: (queue: Queue) => number, most: number): number | undefined => {
    const meets = (servers: number): boolean => {
      const queue = queueOf({ ...model, servers });
      return !("status" in queue) && wait(queue) <= limit * (1 + tie);
    };
    return leastWhole(meets, Math.max(1, Math.floor(arrivalRate * meanService)), most);
  };
  const isReachable = limit > 0 || (limit === 0 && neverWaits(model));
  const guaranteedServers = isReachable && fewest((queue) => provenWait(queue).upper, Number.MAX_SAFE_INTEGER);
  if (guaranteedServers) {
    const suggestedServers = fewest((queue) => meanBands(queue).meanWait.estimate, guaranteedServers) as number;
    return { suggestedServers, guaranteedServers };
  }
  const why = limit < 0 ? `service alone takes ${meanService}` : "it leaves too little time to wait";
  const field = limit === maxWait ? "maxWait" : "maxResponse";
  return { status: "infeasible", reason: `no number of servers can guarantee the target on ${field}: ${why}` };
}
