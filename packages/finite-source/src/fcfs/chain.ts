import { populationOf, type System } from "../system.js";
import { chainTooLarge, jobLimit, stateLimit } from "./limits.js";

/** The Markov chain over queue orders. */
export interface Chain {
  /** Each state's jobs, by group: those in service in ascending order, then those waiting in order of arrival. */
  states: number[][];
  /** For each state, the rate to each other state. */
  rates: Map<number, number>[];
  /** The likeliest state by the product form, which is a likely one here too. */
  likely: number;
}

/** Lists the states, and the moves between them with rates in units of one over `timeUnit`. */
export function buildChain({ groups, servers }: System, timeUnit: number): Chain {
  if (populationOf(groups) > jobLimit) throw chainTooLarge(jobLimit, "jobs");
  const states: number[][] = [[]];
  const indices = new Map([["", 0]]);
  const indexOf = (jobs: number[]): number => {
    const state = jobs
      .slice(0, servers)
      .sort((a, b) => a - b)
      .concat(jobs.slice(servers));
    const key = String.fromCharCode(...state);
    const index = indices.get(key) ?? states.push(state) - 1;
    if (index === stateLimit) throw chainTooLarge(stateLimit, "states");
    indices.set(key, index);
    return index;
  };

  const rates: Map<number, number>[] = [];
  const logWeights = [0];
  let likely = 0;
  for (const [from, jobs] of states.entries()) {
    const moves = new Map<number, number>();
    for (const [group, { count, meanThink, meanService, ratio }] of groups.entries()) {
      const present = jobs.filter((job) => job === group).length;
      const served = jobs.filter((job, place) => job === group && place < servers).length;
      if (served > 0) moves.set(indexOf(jobs.toSpliced(jobs.indexOf(group), 1)), served * (timeUnit / meanService));
      if (present === count) continue;
      const to = indexOf([...jobs, group]);
      moves.set(to, (count - present) * (timeUnit / meanThink));
      const leaving = jobs.length < servers ? served + 1 : servers;
      logWeights[to] ??= logWeights[from] + Math.log(((count - present) * ratio) / leaving);
    }
    rates.push(moves);
    if (logWeights[from] > logWeights[likely]) likely = from;
  }
  return { states, rates, likely };
}
