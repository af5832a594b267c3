import type { LpColumn, LpRow } from "@queuewise/core";
import type { Column } from "../pools/column.js";
import { positives, sumOf } from "../sums.js";
import { mustStop, optimize, type Context } from "./context.js";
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

/** A class on a pool. */
interface Place {
  pool: number;
  index: number;
  column: LpColumn;
  isTaken: boolean;
}

/** With more places than this, they enter the LP only as they are needed. */
const manyPlaces = 5000;

/** Each class's places, and the rows that they need beyond the classes' own. */
function placesOf({ fleet }: Context, { scaling }: Goal): { byClass: Place[][]; poolRows: number[][] } {
  const { system, pools } = fleet;
  const { sizes, classes, reach } = scaling;
  const byClass = classes.map((): Place[] => []);
  let rowCount = classes.length;
  const poolRows = system.pools.map(({ amounts }, pool) => {
    if (sizes[pool] === 0) return [];
    const resources = positives(amounts);
    const own = resources.map(() => rowCount++);
    classes.forEach((index, row) => {
      const peak = pools[pool].peak[index];
      if (peak === 0) return;
      const shares = resources.map((r) => (peak * system.classes[index].demand[r]) / amounts[r]);
      const used = positives(shares);
      const values = [(sizes[pool] * peak) / reach[index], ...used.map((at) => shares[at])];
      const column = { cost: 0, rows: [row, ...used.map((at) => own[at])], values };
      byClass[row].push({ pool, index, column, isTaken: false });
    });
    return own;
  });
  return { byClass, poolRows };
}

/** A place that is not in the LP yet, and gains at these prices. The search starts at `from`, so that ties are spread. */
function bestPlace(places: Place[], duals: Float64Array, from: number): Place[] {
  let [best, most] = [[] as Place[], 1e-9];
  for (let k = 0; k < places.length; k++) {
    const place = places[(from + k) % places.length];
    const { rows, values } = place.column;
    let gain = 0;
    for (let at = 0; at < rows.length; at++) gain += duals[rows[at]] * values[at];
    if (!place.isTaken && gain > 1e-12 && gain / values[0] > most)
      [best, most] = [[place], (gain / values[0]) * (1 + 1e-9)];
  }
  return best;
}

/** Solves the fluid LP. Its prices give a bound that is often the answer, and are a good centre in any case. */
export function solveFluid(context: Context, goal: Goal): Fluid | undefined {
  if (mustStop(context)) return undefined;
  const { system, pools } = context.fleet;
  const { classes, reach, needs, rate } = goal.scaling;
  const { byClass, poolRows } = placesOf(context, goal);
  const rows: LpRow[] = [...needs.map((lower) => ({ lower })), ...poolRows.flat().map(() => ({ upper: 0 }))];
  const own = goal.columns(poolRows, rows.length);
  const problem = context.solver.createProblem([...rows, ...goal.rows]);
  try {
    problem.addColumns(own);
    const taken: Place[] = [];
    const isLarge = sumOf(byClass, ({ length }) => length) > manyPlaces;
    for (let added = byClass.flatMap((places, row) => (isLarge ? places[row % places.length] : places)); ;) {
      for (const place of added) taken.push(Object.assign(place, { isTaken: true }));
      problem.addColumns(added.map(({ column }) => column));
      const solution = optimize(problem, context);
      if (!solution) return undefined;
      const { values, duals, objective } = solution;
      added = byClass.flatMap((places, row) => bestPlace(places, duals, row + taken.length));
      if (added.length > 0) continue;
      const prices = system.work.map(() => 0);
      classes.forEach((index, row) => (prices[index] = Math.max(0, duals[row]) / reach[index]));
      const used = taken.filter((_, at) => values[own.length + at] > 0);
      return {
        prices,
        objective: objective / rate,
        columns: used.map(({ pool, index }) => pools[pool].peakColumn(index)),
      };
    }
  } finally {
    problem.dispose();
  }
}
