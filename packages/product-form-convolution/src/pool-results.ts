import type { SearchOptions } from "@queuewise/core";
import { bestFixedSplit } from "./fixed-split.js";
import { sum, type Network } from "./network.js";
import { poolStates } from "./pool-states.js";
import type { Questions } from "./read-questions.js";
import type { NetworkStationResult, ProcessorPoolResult } from "./result.js";

/** Each pool's means, with whatever else it asks for. */
export function poolResults(
  network: Network,
  stations: NetworkStationResult[],
  questions: Questions["pools"],
  options: SearchOptions,
): ProcessorPoolResult[] {
  return network.centers.flatMap(({ name, pool, stations: members }, center) => {
    if (pool === undefined) return [];
    const { states, fixedSplit } = questions[pool];
    return {
      name,
      utilization: Math.min(1, sum(members.map((k) => stations[k].utilization))),
      meanInSystem: sum(members.map((k) => stations[k].meanInSystem)),
      ...(states && { states: poolStates(network, center, pool) }),
      ...(fixedSplit && { fixedSplit: bestFixedSplit(network, { center, pool, step: fixedSplit.step }, options) }),
    };
  });
}
