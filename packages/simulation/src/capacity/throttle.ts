import type { Cluster } from "./cluster.js";
import type { Feed, Trial } from "./system.js";

/**
 * Keeps a scheduler as busy as it can be, in the model's own mix. Each class may have so many jobs waiting, and all
 * arrivals slow down as the class that is furthest behind nears its allowance. So a scheduler that starves a class is
 * sent no more of the others.
 *
 * A short queue costs a scheduler choices, so allowances grow as the precision asked for gets finer. They stay fixed
 * through a run, since a queue that grew would let the scheduler put work off.
 */
export function throttle(cluster: Cluster, { workload, bound, setup }: Trial): Feed {
  const { classes } = workload;
  const expectedArrivals = Math.min(50 / setup.precision ** 2, (setup.maxEvents ?? Infinity) / 2, 1e7);
  // Large fleets start and stop jobs by the hundred, and need a queue to match.
  const running = bound * workload.meanDuration;
  const allowances = classes.map(({ share }) => 32 + 4 * share * running + 4 * Math.sqrt(share * expectedArrivals));
  const lookEvery = Math.ceil(classes.length / 8);
  let ticks = 0;
  let pressure = 0;
  return {
    admits() {
      if (ticks++ % lookEvery === 0) {
        pressure = 0;
        for (let group = 0; group < classes.length; group++) {
          pressure = Math.max(pressure, cluster.waiting(group) / allowances[group]);
        }
      }
      return pressure < 1;
    },
    gap() {
      // The bound at half the allowance, and far more as the queue runs out.
      const rate = bound * Math.max(1 / 16, (1 - pressure) / (pressure + 1e-4));
      return -Math.log(1 - setup.source()) / rate;
    },
  };
}
