import type { LpSolver } from "@queuewise/core";
import highsLoader from "highs";
import { createProblem } from "./problem.js";

/** How to load HiGHS. */
export interface HighsOptions {
  /** Returns the address of `highs.wasm`, where a bundler has moved it. */
  locateFile?: (file: string) => string;
}

/**
 * Loads HiGHS, which is 3.5 MB of WebAssembly. The solver is synchronous after that, and serves any number of
 * problems: load it once.
 *
 * @example
 * ```js
 * import { loadHighs } from "@queuewise/lp-highs";
 *
 * const solver = await loadHighs();
 * const problem = solver.createProblem([{ lower: 6 }]);
 * problem.addColumns([{ cost: 1, rows: [0], values: [2] }]);
 * console.log(problem.solve());
 * problem.dispose();
 * ```
 */
export async function loadHighs({ locateFile }: HighsOptions = {}): Promise<LpSolver> {
  const highs = await highsLoader(locateFile ? { locateFile } : {});
  return { name: "highs", createProblem: (rows) => createProblem(highs, rows) };
}
