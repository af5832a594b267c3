import { mustStop, type Context } from "./context.js";
import { solveFluid, type Fluid } from "./fluid.js";
import type { Goal } from "./goal.js";
import { Master } from "./master.js";
import { completePlan, type Plan, type Share } from "./plan.js";
import { normalize, type Prices } from "./prices.js";
import { Pricing } from "./pricing.js";

/** When a run may end before the plan meets the bound. */
export interface Limits {
  /** The steps that it may add. */
  maxSteps?: number;
  /** The share of the bound by which the objective may exceed it. */
  maxGap?: number;
  /** A bound at which the answer no longer matters. */
  cutoff?: number;
  onRound?: () => void;
}

/** The plan is taken to meet the bound within this share. */
export const tolerance = 1e-9;

/** A gap this small is left as it is after this many steps, which take several seconds. */
const slight = { gap: 5e-7, steps: 4e8 };

/** Column generation towards one goal. Its plan is always sound, and its bound always proven. */
export class Generation {
  readonly master: Master;
  readonly pricing: Pricing;
  readonly fluid?: Fluid;
  plan: Plan;

  /** @param start - A plan that is known already. */
  constructor(
    private readonly context: Context,
    private readonly goal: Goal,
    start: readonly Share[] = [],
  ) {
    const { system, pools } = context.fleet;
    this.master = new Master(context, goal);
    this.pricing = new Pricing(context, goal);
    this.plan = completePlan(context.fleet, goal, start);
    this.master.add([...this.plan.shares, ...completePlan(context.fleet, goal, []).shares].map(({ column }) => column));
    this.fluid = solveFluid(context, goal);
    if (!this.fluid) return;
    this.master.add(this.fluid.columns);
    const prices = normalize(system, { classes: this.fluid.prices, machines: pools.map(() => 0) });
    if (prices) this.pricing.search({ ...prices, machines: pools.map(() => Infinity) }, 0);
  }

  /** Starts again after the goal's rows have changed, with the columns found so far and these proven prices. */
  restart(known: readonly Prices[]): void {
    this.master.refresh();
    this.pricing.restart(known);
    this.plan = completePlan(this.context.fleet, this.goal, []);
  }

  /** Adds columns until the plan meets the bound, none is left, or a limit is reached. */
  run({ maxSteps = Infinity, maxGap = 0, cutoff = Infinity, onRound }: Limits): void {
    const { context, goal, master, pricing } = this;
    const rows = goal.scaling.classes.length + goal.scaling.sizes.length;
    // Budgets count steps and not seconds, so that an answer does not depend on the machine.
    const stepsPerSolve = 20_000 + 2000 * rows + 4 * rows ** 2;
    const lastStep = pricing.steps + maxSteps;
    const allowedGap = (): number => Math.max(maxGap, pricing.steps > slight.steps ? slight.gap : tolerance);
    const isDone = (): boolean =>
      Math.min(cutoff, this.plan.objective / (1 + allowedGap())) <= pricing.proof.bound ||
      pricing.steps > lastStep ||
      mustStop(context);
    while (!isDone()) {
      const solution = master.solve();
      if (!solution) return;
      pricing.steps += stepsPerSolve;
      const plan = completePlan(context.fleet, goal, solution.shares);
      if (plan.objective <= this.plan.objective) this.plan = plan;
      onRound?.();
      const outer = normalize(context.fleet.system, solution.prices);
      if (!outer || isDone()) return;
      const columns = pricing.nextColumns({
        outer,
        objective: this.plan.objective,
        isNew: (column) => !master.has(column),
        isDone,
      });
      if (columns.length === 0) return;
      master.add(columns);
    }
  }
}
