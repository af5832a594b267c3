import { checkedLoad } from "./check-queue.js";
import type { Queue } from "./queue.js";
import type { ScaledQueue } from "./scaling-types.js";
import { steadyState } from "./steady-state.js";

/** The M/M/m queue with no limit on its room and no impatience. */
export function plainQueue(arrivalRate: number, meanService: number, servers: number): Queue {
  return { load: checkedLoad(arrivalRate, meanService), servers, room: Infinity, impatience: 0 };
}

/** The means of a stable M/M/m queue. */
export function scaledQueue(arrivalRate: number, meanService: number, servers: number): ScaledQueue {
  const queue = plainQueue(arrivalRate, meanService, servers);
  const { utilization, waitProbability, meanWait } = steadyState(queue);
  return {
    arrivalRate,
    meanService,
    servers,
    utilization,
    waitProbability,
    meanWait: meanWait * meanService,
    meanResponse: (meanWait + 1) * meanService,
    normalizedResponse: meanWait + 1,
    meanInQueue: queue.load * meanWait,
    meanInSystem: queue.load * (meanWait + 1),
  };
}
