import { erlangC } from "@queuewise/mmm-scaling";
import { constantServiceWait } from "./constant-service.js";
import { neverWaits, type Queue } from "./queue.js";

/**
 * The M/M/m wait, with the chance of waiting taken from a pool whose size is divided by the peakedness of the arrivals.
 * Jobs that come in bursts gain less from many servers, which a factor on the mean alone misses several times over.
 */
function peakedWait({ servers, meanService, utilization, slack, arrivalScv, serviceScv, markovWait }: Queue): number {
  const spread = Math.sqrt(serviceScv);
  const peakedness = (arrivalScv + spread) / (1 + spread);
  const pool = Math.min(1 + (servers - 1) / peakedness, Number.MAX_SAFE_INTEGER - 1);
  if (pool === servers) return markovWait;
  const [whole, part] = [Math.floor(pool), pool % 1];
  const waiting = (size: number): number => erlangC(size, size * utilization);
  return (waiting(whole) ** (1 - part) * waiting(whole + 1) ** part * meanService) / servers / slack;
}

/** Kimura's harmonic interpolation between M/M/m and M/D/m, as a factor on the Allen-Cunneen wait. */
function serviceCorrection(queue: Queue): number {
  const { servers, serviceScv, markovWait } = queue;
  if (servers === 1 || serviceScv === 1) return 1;
  // The ratio lies from 1/2 to 1, and nears 1 where both waits are so small as to underflow.
  const ratio = markovWait > 1e-300 * queue.meanService ? Math.min(1, constantServiceWait(queue) / markovWait) : 1;
  return 1 / (1 + (1 - serviceScv) * (1 / (2 * Math.max(ratio, 1 / 2)) - 1));
}

/** Krämer and Langenbach-Belz's factor for arrivals that are smoother than Poisson. */
function smoothArrivalCorrection({ arrivalScv, serviceScv, utilization, slack }: Queue): number {
  if (arrivalScv >= 1) return 1;
  return Math.exp((-2 * slack * (1 - arrivalScv) ** 2) / (3 * utilization * (arrivalScv + serviceScv)));
}

/** The corrected Allen-Cunneen wait, which is exact for M/M/m, M/G/1 and M/D/m. */
export function estimateWait(queue: Queue): number {
  if (neverWaits(queue)) return 0;
  const allenCunneen = (peakedWait(queue) * (queue.arrivalScv + queue.serviceScv)) / 2;
  return allenCunneen * serviceCorrection(queue) * smoothArrivalCorrection(queue);
}
