import type { LpColumn, LpProblem, LpRow, LpSolution } from "@queuewise/core";
import type { Highs, Model, SparseMatrixInput } from "highs";

const dualSimplex = 1;
const primalSimplex = 4;

/** The tolerances are the tightest that HiGHS takes. */
const settings = {
  output_flag: false,
  solver: "simplex",
  presolve: "off",
  primal_feasibility_tolerance: 1e-10,
  dual_feasibility_tolerance: 1e-10,
  small_matrix_value: 1e-12,
};

function packColumns(columns: readonly LpColumn[], numRows: number): SparseMatrixInput {
  const starts = new Int32Array(columns.length + 1);
  columns.forEach((column, index) => (starts[index + 1] = starts[index] + column.rows.length));
  const indices = new Int32Array(starts[columns.length]);
  const values = new Float64Array(indices.length);
  columns.forEach((column, index) => {
    indices.set(column.rows, starts[index]);
    values.set(column.values, starts[index]);
  });
  return { format: "csc", numRows, numCols: columns.length, starts, indices, values };
}

function run(highs: Highs, model: Model, strategy: number): LpSolution {
  model.options.set("simplex_strategy", strategy);
  // The raw call reports a numerical failure as a status, where the other throws.
  model.raw.run();
  const { optimal, infeasible, unbounded, timeLimit } = highs.constants.modelStatus;
  switch (model.getModelStatus()) {
    case optimal: {
      const { colValue, rowDual } = model.getSolution();
      return { status: "optimal", objective: model.getObjectiveValue(), values: colValue, duals: rowDual };
    }
    case infeasible:
      return { status: "infeasible" };
    case unbounded:
      return { status: "unbounded" };
    case timeLimit:
      return { status: "time-limit" };
    default:
      return { status: "failed" };
  }
}

/** HiGHS calls a problem with no columns "empty", and does not solve it. */
function solveEmpty(rows: readonly LpRow[]): LpSolution {
  if (rows.some(({ lower = 0, upper = 0 }) => lower > 0 || upper < 0)) return { status: "infeasible" };
  return { status: "optimal", objective: 0, values: new Float64Array(), duals: new Float64Array(rows.length) };
}

/** A live HiGHS model with these rows. */
export function createProblem(highs: Highs, rows: readonly LpRow[]): LpProblem {
  const model = highs.createModel();
  model.options.set(settings);
  model.passModel({
    numCols: 0,
    numRows: rows.length,
    colCost: [],
    colLower: [],
    colUpper: [],
    rowLower: rows.map((row) => row.lower ?? -Infinity),
    rowUpper: rows.map((row) => row.upper ?? Infinity),
    matrix: packColumns([], rows.length),
  });
  let hasFeasibleBasis = false;
  return {
    addColumns(columns) {
      if (columns.length === 0) return;
      model.addCols({
        cost: Float64Array.from(columns, (column) => column.cost),
        lower: new Float64Array(columns.length),
        upper: new Float64Array(columns.length).fill(Infinity),
        matrix: packColumns(columns, rows.length) as Parameters<Model["addCols"]>[0]["matrix"],
      });
    },
    removeColumns(indices) {
      if (indices.length > 0) model.deleteCols({ kind: "set", indices });
    },
    setRow(index, row) {
      model.changeRowBounds(index, row.lower ?? -Infinity, row.upper ?? Infinity);
      rows = rows.with(index, row);
      hasFeasibleBasis = false;
    },
    solve({ timeLimit = Infinity } = {}) {
      if (model.getDimensions().numCols === 0) return solveEmpty(rows);
      model.zeroAllClocks();
      model.options.set("time_limit", Math.min(timeLimit, 1e9));
      // New columns leave the last basis feasible, which is where the primal method starts.
      let solution = run(highs, model, hasFeasibleBasis ? primalSimplex : dualSimplex);
      if (solution.status === "failed") {
        model.clearSolver();
        solution = run(highs, model, hasFeasibleBasis ? dualSimplex : primalSimplex);
      }
      if (solution.status !== "time-limit") hasFeasibleBasis = solution.status === "optimal";
      return solution;
    },
    dispose: () => model.dispose(),
  };
}
