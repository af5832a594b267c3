import { QueuewiseError, type LpSolver } from "@queuewise/core";
import type { DecisionProcess, PurePolicy } from "./decision-process.js";

/** Shares of time for a few pure policies. Their state-action frequencies, so mixed, are those of a randomised policy. */
export type Mix = { policy: PurePolicy; weight: number }[];

/** Relative to the ceiling: the gap at which a box is done, and the gap past which the solver has failed. */
const CLOSED_GAP = 1e-10;
const FAILED_GAP = 1e-6;
const MOST_ROUNDS = 300;
const MOST_IMPROVEMENTS = 100;

const dot = (a: readonly number[], b: readonly number[]): number => a.reduce((sum, value, k) => sum + value * b[k], 0);

export function meanOf(mix: Mix, reward: number): number {
  return mix.reduce((sum, { policy, weight }) => sum + weight * policy.means[reward], 0);
}

/** The solver's weights as a mix, if by our own figures it meets the targets. */
function checkedMix(policies: readonly PurePolicy[], weights: Float64Array): Mix | undefined {
  const parts = policies.map((policy, k) => ({ policy, weight: weights[k] })).filter(({ weight }) => weight > 1e-15);
  const total = parts.reduce((sum, { weight }) => sum + weight, 0);
  const mix = parts.map(({ policy, weight }) => ({ policy, weight: weight / total }));
  return total > 0 && meanOf(mix, 1) >= -CLOSED_GAP * meanOf(mix, 0) && meanOf(mix, 2) >= -CLOSED_GAP ? mix : undefined;
}

function solverFailure(solver: LpSolver): QueuewiseError {
  const message = `the LP solver "${solver.name}" gave no answer that passed our checks; try the family sharing`;
  return new QueuewiseError("solver-failed", message, { path: ["optimize", "family"] });
}

/**
 * The LP over a box's state-action frequencies, by Dantzig–Wolfe decomposition. The corners of its balance equations are
 * the pure policies. The solver mixes those found so far and prices the two targets, and policy iteration finds a
 * better one at those prices. The best value at any prices bounds the LP, so the solver's word is never needed.
 *
 * @param seeds - Policies of which some mix meets the targets. The last is the process's current one.
 */
export function bestMix(
  process: DecisionProcess,
  seeds: readonly PurePolicy[],
  solver: LpSolver,
  mustStop: (best: Mix) => boolean,
): { mix: Mix; isDone: boolean } {
  const policies: PurePolicy[] = [];
  const master = solver.createProblem([{ lower: 1, upper: 1 }, { lower: 0 }, { lower: 0 }]);
  const add = (policy: PurePolicy): void => {
    policies.push(policy);
    master.addColumns([{ cost: -policy.means[0], rows: [0, 1, 2], values: [1, policy.means[1], policy.means[2]] }]);
  };
  let mix: Mix = [];
  let bound = 1;
  try {
    seeds.forEach(add);
    let current = seeds[seeds.length - 1];
    while (policies.length < MOST_ROUNDS) {
      const solution = master.solve();
      if (solution.status !== "optimal") break;
      const found = checkedMix(policies, solution.values);
      if (found && meanOf(found, 0) >= meanOf(mix, 0)) mix = found;
      const tolerance = CLOSED_GAP * meanOf(mix, 0);
      if (bound - meanOf(mix, 0) <= tolerance) break;

      const prices = [1, Math.max(0, solution.duals[1]), Math.max(0, solution.duals[2])];
      const toBeat = Math.max(...policies.map(({ means }) => dot(prices, means))) + tolerance;
      for (let step = 0; step < MOST_IMPROVEMENTS; step++) {
        if (mustStop(mix)) return { mix, isDone: false };
        const next = process.improve(current, prices);
        if (!next) break;
        current = next;
        if (dot(prices, current.means) > toBeat) break;
      }
      const value = dot(prices, current.means);
      if (value > toBeat) add(current);
      else {
        bound = Math.min(bound, toBeat);
        break;
      }
    }
  } finally {
    master.dispose();
  }
  if (mix.length > 0 && bound - meanOf(mix, 0) <= FAILED_GAP) return { mix, isDone: true };
  throw solverFailure(solver);
}
