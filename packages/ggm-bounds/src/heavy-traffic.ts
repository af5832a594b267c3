import { heavyTrafficWait } from "./bounds.js";
import type { Queue } from "./queue.js";
import type { HeavyTraffic } from "./types.js";

/** The exponential laws whose means are those of (27) and (34). */
export function heavyTraffic(queue: Queue): HeavyTraffic {
  const { targetWait, percentiles } = queue;
  const meanWait = heavyTrafficWait(queue);
  const meanResponse = meanWait + queue.meanService;
  const law: HeavyTraffic = { standing: "approximate", meanWait, meanResponse };
  if (typeof targetWait === "number") law.serviceLevel = meanWait === 0 ? 1 : -Math.expm1(-targetWait / meanWait);
  if (percentiles) {
    law.percentiles = percentiles.map((p) => {
      const means = -Math.log1p(-p);
      return { p, wait: means * meanWait, response: means * meanResponse };
    });
  }
  return law;
}
