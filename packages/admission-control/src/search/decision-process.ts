import { BandedChain } from "../evaluate/banded-chain.js";
import { meanOver, type Grid } from "../evaluate/grid.js";
import type { Problem } from "./problem.js";

/** A policy without chance in it, and its figures. */
export interface PurePolicy {
  grid: Grid;
  /** For each class and state, 1 to admit and 0 to refuse. */
  admits: Float64Array[];
  probabilities: Float64Array;
  /** The mean of each of the process's rewards. */
  means: number[];
}

/** Relative values lose as many digits as their anchor is rarer than the likeliest state. */
const RAREST_ANCHOR = 1e-4;
const VALUE_NOISE = 1e-13;

/** Admission within a box as a Markov decision process. It holds one policy at a time, and improves it. */
export class DecisionProcess {
  /** The steps of evaluation so far. */
  steps = 0;
  /**
   * By (6) and (7), rates of reward in each state whose means are the objective, the room under the response target
   * (S·T1 − L1) and the room over the throughput target, each scaled to about 1.
   */
  private readonly rewards: Float64Array[];
  private readonly chain: BandedChain;

  constructor(
    private readonly problem: Problem,
    readonly grid: Grid,
  ) {
    const { ceiling, maxSlowdown, minShare, demand, streams } = problem;
    const share = (jobs: number, others: number): number => jobs && jobs / (jobs + others);
    const room = Math.max(1e-4 * minShare, Math.min(minShare, Math.min(1, streams[1].load) - minShare));
    this.rewards = [
      grid.tabulate((i, j) => share(i, j) / ceiling),
      grid.tabulate((i, j) => (share(i, j) - i / maxSlowdown) / ceiling),
      grid.tabulate((i, j) => (demand === "all" || minShare === 0 ? 0 : (share(j, i) - minShare) / room)),
    ];
    this.chain = new BandedChain(grid.size, grid.band);
  }

  /** Makes a rule the current policy. Where the whole second class must be admitted, it is, as far as the box goes. */
  adopt(rule: (c: number, first: number, second: number) => number): PurePolicy {
    const { grid } = this;
    const admits = grid.box.map((limit, c) =>
      grid.tabulate((i, j) => ((c === 0 ? i : j) === limit ? 0 : this.isFixed(c) ? 1 : rule(c, i, j))),
    );
    return this.evaluate(admits);
  }

  /**
   * One step of policy iteration from the current policy, for the rewards at these prices: admit a job wherever that
   * leads to a state of higher value. Returns undefined if nothing changes, as the policy is then the best.
   */
  improve(current: PurePolicy, prices: readonly number[]): PurePolicy | undefined {
    const { grid, rewards } = this;
    const surplus = new Float64Array(grid.size);
    for (const [k, price] of prices.entries()) {
      for (let state = 0; state < grid.size; state++) surplus[state] += price * (rewards[k][state] - current.means[k]);
    }
    const values = this.chain.rewardUntilAnchor(surplus);
    let changed = false;
    const admits = current.admits.map((row, c) =>
      row.map((admit, state) => {
        if (this.isFixed(c) || grid.jobs(state, c) === grid.box[c]) return admit;
        const gain = values[state + grid.strides[c]] - values[state];
        if (!((admit ? -gain : gain) > VALUE_NOISE * Math.abs(values[state]))) return admit;
        changed = true;
        return 1 - admit;
      }),
    );
    return changed ? this.evaluate(admits) : undefined;
  }

  private isFixed(c: number): boolean {
    return c === 1 && this.problem.demand === "all";
  }

  private evaluate(admits: Float64Array[]): PurePolicy {
    const { grid, chain } = this;
    const eliminate = (anchor: number): void => {
      chain.eliminate(anchor, (move) => grid.moves(this.problem.streams, admits, move));
      this.steps += chain.steps + grid.passSteps;
    };
    eliminate(0);
    const probabilities = chain.probabilities();
    const likeliest = probabilities.reduce((best, value, state) => (value > probabilities[best] ? state : best), 0);
    if (probabilities[0] < RAREST_ANCHOR * probabilities[likeliest]) eliminate(likeliest);
    return { grid, admits, probabilities, means: this.rewards.map((reward) => meanOver(probabilities, reward)) };
  }
}
