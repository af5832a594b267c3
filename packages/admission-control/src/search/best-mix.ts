import { QueuewiseError, type LpSolver } from "@queuewise/core";
import type { DecisionProcess } from "./decision-process.js";
import { solveMaster } from "./master.js";
import { checkedMix, meanOf, type Mix } from "./mix.js";

/** Relative to the ceiling: the gap at which a box is done, and the gap past which the solver has failed. */
const CLOSED_GAP = 1e-10;
const FAILED_GAP = 1e-6;
const MOST_ROUNDS = 300;
const MOST_REPRICINGS = 3;
const MOST_IMPROVEMENTS = 100;

const dot = (a: readonly number[], b: readonly number[]): number => a.reduce((sum, value, k) => sum + value * b[k], 0);

/**
 * The LP over a box's state-action frequencies, by Dantzig–Wolfe decomposition. The corners of its balance equations are
 * the pure policies. The solver mixes those found so far and prices the two targets, and policy iteration finds a
 * better one at those prices. The best value at any prices bounds the LP, so the solver's word is never needed.
 *
 * @param seeds - The policies to start from, with weights to try first. The last is the process's current one.
 */
export function bestMix(
  process: DecisionProcess,
  seeds: Mix,
  solver: LpSolver,
  mustStop: (best: Mix) => boolean,
): { mix: Mix; isDone: boolean } {
  const policies = seeds.map(({ policy }) => policy);
  const seedWeights = seeds.map(({ weight }) => weight);
  let current = policies[policies.length - 1];
  let prices = [1, 0, 0];
  let mix = checkedMix(policies, seedWeights) ?? [];
  let bound = 1;
  let repricings = 0;
  while (policies.length < MOST_ROUNDS) {
    const solution = solveMaster(solver, policies, prices);
    if (!solution) break;
    const found = checkedMix(policies, solution.weights);
    if (found && meanOf(found, 0) >= meanOf(mix, 0)) mix = found;
    const tolerance = CLOSED_GAP * meanOf(mix, 0);
    if (bound - meanOf(mix, 0) <= tolerance) break;

    prices = solution.prices;
    const toBeat = Math.max(...policies.map(({ means }) => dot(prices, means))) + tolerance;
    for (let step = 0; step < MOST_IMPROVEMENTS && dot(prices, current.means) <= toBeat; step++) {
      if (mustStop(mix)) return { mix, isDone: false };
      const next = process.improve(current, prices);
      if (!next) break;
      current = next;
    }
    if (dot(prices, current.means) > toBeat) policies.push(current);
    else {
      bound = Math.min(bound, toBeat);
      // A gap that is left comes from rough prices. The next master is scaled by them, and gives better ones.
      if (bound - meanOf(mix, 0) <= 10 * tolerance || ++repricings === MOST_REPRICINGS) break;
    }
  }
  if (mix.length > 0 && bound - meanOf(mix, 0) <= FAILED_GAP) return { mix, isDone: true };
  const message = `the LP solver "${solver.name}" gave no answer that passed our checks; try the family sharing`;
  throw new QueuewiseError("solver-failed", message, { path: ["optimize", "family"] });
}
