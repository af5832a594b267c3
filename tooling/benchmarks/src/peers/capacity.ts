// Two textbook ways to the capacity bound, for models with plain classes and shares.
import { maximalCombinations } from "@queuewise/combinations";
import type { LpColumn, LpSolution, LpSolver } from "@queuewise/core";
import type { CapacityModel } from "@queuewise/lp-capacity";

/** HiGHS's own interface, which also solves integer programs. */
export interface IntegerSolver {
  solve(problem: string, options: object): { ObjectiveValue: number; Columns: Record<string, { Primal: number }> };
}

interface Fleet {
  /** Each class's work per arriving job. */
  work: number[];
  pools: { count: number; resources: number[]; classes: number[]; demands: number[][] }[];
}

function fleetOf({ pools, classes }: CapacityModel): Fleet {
  const shares = classes.reduce((total, { share = 0 }) => total + share, 0);
  const names = [...new Set(classes.flatMap(({ demand }) => Object.keys(demand)))];
  const demands = classes.map(({ demand }) => names.map((name) => demand[name] ?? 0));
  return {
    work: classes.map(({ share = 0, meanDuration }) => (share / shares) * meanDuration),
    pools: pools.map((pool) => {
      const resources = names.map((name) => pool.resources[name] ?? 0);
      const allowed = [...classes.keys()].filter(
        (index) =>
          (classes[index].pools?.includes(pool.name) ?? true) &&
          demands[index].every((amount, at) => amount <= resources[at]),
      );
      return { count: pool.count ?? 1, resources, classes: allowed, demands: allowed.map((index) => demands[index]) };
    }),
  };
}

/** The machines of one pool that run one combination. */
function columnOf({ work, pools }: Fleet, pool: number, counts: number[]): LpColumn {
  const rows = pools[pool].classes.filter((_, at) => counts[at] > 0);
  return { cost: 0, rows: [...rows, work.length + pool], values: [...counts.filter((count) => count > 0), 1] };
}

/** Maximises the rate, which is the first column, in a fresh LP. */
function solveMaster(
  { work, pools }: Fleet,
  columns: LpColumn[],
  solver: LpSolver,
): Extract<LpSolution, { status: "optimal" }> {
  const problem = solver.createProblem([
    ...work.map(() => ({ lower: 0 })),
    ...pools.map(({ count }) => ({ upper: count })),
  ]);
  // The rate is scaled by the total work, so that the prices are near 1.
  const total = work.reduce((sum, one) => sum + one);
  problem.addColumns([{ cost: -1, rows: [...work.keys()], values: work.map((one) => -one / total) }, ...columns]);
  const solution = problem.solve();
  problem.dispose();
  if (solution.status !== "optimal") throw new Error(`The LP is ${solution.status}`);
  return { ...solution, objective: -solution.objective / total };
}

/** Lists every maximal combination, and gives them all to the solver at once. */
export function byEnumeration(model: CapacityModel, solver: LpSolver): number {
  const fleet = fleetOf(model);
  const columns = fleet.pools.flatMap(({ resources, demands }, pool) =>
    Array.from(maximalCombinations({ resources, demands }), (counts) => columnOf(fleet, pool, counts)),
  );
  return solveMaster(fleet, columns, solver).objective;
}

/** Each round solves a fresh LP and one integer program for each pool, and adds each pool's best combination. */
export function byPlainGeneration(model: CapacityModel, solver: LpSolver, integers: IntegerSolver): number {
  const fleet = fleetOf(model);
  const columns = fleet.pools.flatMap(({ resources, demands }, pool) =>
    demands.map((demand, own) => {
      const copies = Math.floor(
        Math.min(...demand.map((amount, at) => (amount > 0 ? resources[at] / amount : Infinity))),
      );
      return columnOf(
        fleet,
        pool,
        demands.map((_, at) => (at === own ? copies : 0)),
      );
    }),
  );
  for (;;) {
    const { objective, duals } = solveMaster(fleet, columns, solver);
    const better = fleet.pools.flatMap(({ resources, classes, demands }, pool) => {
      const priced = [...classes.keys()].filter((at) => duals[classes[at]] > 1e-12);
      if (priced.length === 0) return [];
      const sum = (factor: (at: number) => number): string => priced.map((at) => `${factor(at)} n${at}`).join(" + ");
      const limits = resources.map((amount, resource) => `${sum((at) => demands[at][resource])} <= ${amount}`);
      const text = [
        "Maximize",
        sum((at) => duals[classes[at]]),
        "Subject To",
        ...limits,
        "General",
        ...priced.map((at) => `n${at}`),
        "End",
      ];
      const { ObjectiveValue, Columns } = integers.solve(text.join("\n"), { mip_rel_gap: 0, output_flag: false });
      if (ObjectiveValue <= -duals[fleet.work.length + pool] * (1 + 1e-7) + 1e-9) return [];
      return [
        columnOf(
          fleet,
          pool,
          classes.map((_, at) => Math.round(Columns[`n${at}`]?.Primal ?? 0)),
        ),
      ];
    });
    if (better.length === 0) return objective;
    columns.push(...better);
  }
}
