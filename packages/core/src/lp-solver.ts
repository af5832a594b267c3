/** A constraint: the row's sum lies between its bounds. An absent bound is no bound. */
export interface LpRow {
  /** The least that the sum may be. */
  lower?: number;
  /** The most that the sum may be. */
  upper?: number;
}

/** A variable of at least 0, with its non-zero coefficients. */
export interface LpColumn {
  /** Its coefficient in the objective, which is minimised. */
  cost: number;
  /** The rows in which it stands, each once. */
  rows: ArrayLike<number>;
  /** Its coefficient in each of those rows. */
  values: ArrayLike<number>;
}

/** What a solver claims. Callers check it: solvers go wrong on badly scaled rows. */
export type LpSolution =
  | {
      status: "optimal";
      /** The least cost. */
      objective: number;
      /** Each column's value. */
      values: Float64Array;
      /** Each row's price: the objective's derivative with respect to the row's active bound. */
      duals: Float64Array;
    }
  | { status: "infeasible" | "unbounded" | "time-limit" | "failed" };

/** A live linear program. A solver may start each solve from the last one's basis. */
export interface LpProblem {
  /** Appends columns, which are numbered from 0 in the order added. */
  addColumns(columns: readonly LpColumn[]): void;
  /** Removes columns, given in rising order, and renumbers the rest. Where it is absent, callers start a new problem. */
  removeColumns?(indices: readonly number[]): void;
  /** Changes a row's bounds. Where it is absent, callers start a new problem. */
  setRow?(index: number, row: LpRow): void;
  /** Minimises the cost, within `timeLimit` seconds if the solver can be stopped. */
  solve(options?: { timeLimit?: number }): LpSolution;
  /** Frees the solver's memory. The problem cannot be used afterwards. */
  dispose(): void;
}

/** A synchronous linear programming engine. */
export interface LpSolver {
  /** The engine's name, as results report it. */
  readonly name: string;
  /** Starts a problem with these rows and no columns. */
  createProblem(rows: readonly LpRow[]): LpProblem;
}
