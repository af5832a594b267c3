import { queueOf } from "./check-queue.js";
import { crossing } from "./crossing.js";
import { loadLimit } from "./queue.js";
import { steadyState } from "./steady-state.js";
import { excess, type Target } from "./targets.js";
import type { QueueModel } from "./types.js";

/** The arrival rate up to which every target holds, or null if they hold at any. */
export function maxArrivalRate(model: QueueModel, servers: number, targets: readonly Target[]): number | null {
  const most = Math.min((0.99 * loadLimit) / model.meanService, Number.MAX_VALUE / 2);
  const guess = servers / model.meanService;
  const search = (end: number): number =>
    crossing((rate) => excess(targets, queueOf(model, servers, rate), 0), guess, end);
  // With a room, the share that gives up peaks and then falls, as more are blocked. A search must not step over the peak.
  const givingUp = (rate: number): number => steadyState(queueOf(model, servers, rate)).abandonProbability;
  const hasPeak = model.maxAbandonProbability && queueOf(model, servers).room < Infinity;
  const peak = hasPeak ? crossing((rate) => givingUp(rate) - givingUp(rate * 1.000001), guess, most) : most;
  let rate = search(peak);
  if (hasPeak && rate === peak) rate = search(most);
  return rate < most ? rate : null;
}
