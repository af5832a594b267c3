import { constantServiceWait } from "./constant-service.js";
import { neverWaits, type Queue } from "./queue.js";

/** Kimura's harmonic interpolation between M/M/m and M/D/m, as a factor on the Allen-Cunneen wait. */
function serviceCorrection(queue: Queue): number {
  const { servers, serviceScv, markovWait } = queue;
  if (servers === 1 || serviceScv === 1) return 1;
  // The ratio lies from 1/2 to 1. The limits matter only where both waits are on the edge of underflow.
  const ratio = Math.max(1 / 2, Math.min(1, constantServiceWait(queue) / markovWait));
  return 1 / (serviceScv + (1 - serviceScv) / (2 * ratio));
}

/** Krämer and Langenbach-Belz's factor for arrivals that are smoother than Poisson. */
function arrivalCorrection({ arrivalScv, serviceScv, utilization, slack }: Queue): number {
  if (arrivalScv >= 1) return 1;
  return Math.exp((-2 * slack * (1 - arrivalScv) ** 2) / (3 * utilization * (arrivalScv + serviceScv)));
}

/** The corrected Allen-Cunneen wait, which is exact for M/M/m, M/G/1 and M/D/m. */
export function estimateWait(queue: Queue): number {
  if (neverWaits(queue) || queue.markovWait === 0) return 0;
  const allenCunneen = (queue.markovWait * (queue.arrivalScv + queue.serviceScv)) / 2;
  return allenCunneen * serviceCorrection(queue) * arrivalCorrection(queue);
}
