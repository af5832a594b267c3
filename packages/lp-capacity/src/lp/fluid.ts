import type { LpColumn, LpRow } from "@queuewise/core";
import type { Column } from "../pools/column.js";
import { positives } from "../sums.js";
import { optimize, type Context } from "./context.js";
import type { Goal } from "./goal.js";

/** The best that could be done if jobs were divisible, and had only to keep to pools where they fit. */
export interface Fluid {
  /** The price of each class's work, in any unit. */
  prices: number[];
  /** The objective, by the solver's word. */
  objective: number;
  /** For each class and pool that it is placed on, the class on its own. */
  columns: Column[];
}

/** Solves the fluid LP. Its prices give a bound that is often the answer, and are a good centre in any case. */
export function solveFluid(context: Context, goal: Goal): Fluid | undefined {
  const { system, pools } = context.fleet;
  const { sizes, classes, reach, needs, rate } = goal.scaling;
  const rows: LpRow[] = needs.map((lower) => ({ lower }));
  const columns: LpColumn[] = [];
  const places: [pool: number, index: number][] = [];
  const poolRows = system.pools.map(({ amounts }, pool) => {
    if (sizes[pool] === 0) return [];
    const resources = positives(amounts);
    const own = resources.map(() => rows.push({ upper: 0 }) - 1);
    classes.forEach((index, row) => {
      const peak = pools[pool].peak[index];
      if (peak === 0) return;
      const shares = resources.map((r) => (peak * system.classes[index].demand[r]) / amounts[r]);
      const used = positives(shares);
      const values = [(sizes[pool] * peak) / reach[index], ...used.map((at) => shares[at])];
      columns.push({ cost: 0, rows: [row, ...used.map((at) => own[at])], values });
      places.push([pool, index]);
    });
    return own;
  });
  const problem = context.solver.createProblem([...rows, ...goal.rows]);
  try {
    problem.addColumns([...columns, ...goal.columns(poolRows, rows.length)]);
    const solution = optimize(problem, context);
    if (!solution) return undefined;
    const prices = system.work.map(() => 0);
    classes.forEach((index, row) => (prices[index] = Math.max(0, solution.duals[row]) / reach[index]));
    const placed = places
      .filter((_, at) => solution.values[at] > 0)
      .map(([pool, index]) => pools[pool].peakColumn(index));
    return { prices, objective: solution.objective / rate, columns: placed };
  } finally {
    problem.dispose();
  }
}
