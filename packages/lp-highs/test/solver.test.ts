import { loadHighs } from "@queuewise/lp-highs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";

const solver = await loadHighs();

function solveOnce(rows, columns, options?) {
  const problem = solver.createProblem(rows);
  problem.addColumns(columns);
  const solution = problem.solve(options);
  problem.dispose();
  return solution;
}

// By hand: the rows x + y ≥ 4 and x ≤ 1 meet at (1, 3).
const rows = [{ lower: 4 }, { upper: 1 }];
const columns = [
  { cost: 1, rows: [0, 1], values: [1, 1] },
  { cost: 2, rows: [0], values: [1] },
];

test("returns the values, and each row's price as the objective's derivative", () => {
  expect(solver.name).toBe("highs");
  expect(solveOnce(rows, columns)).toEqual({
    status: "optimal",
    objective: 7,
    values: Float64Array.of(1, 3),
    duals: Float64Array.of(2, -1),
  });
});

test("adds columns to a live problem", () => {
  const problem = solver.createProblem(rows);
  problem.addColumns(columns);
  problem.solve();
  problem.addColumns([{ cost: 1, rows: Int32Array.of(0), values: Float64Array.of(2) }]);
  expect(problem.solve()).toMatchObject({ objective: 2, values: Float64Array.of(0, 0, 2) });
  problem.dispose();
  expect(() => problem.solve()).toThrow();
});

test("tells infeasible and unbounded problems", () => {
  expect(solveOnce(rows, columns.slice(0, 1))).toEqual({ status: "infeasible" });
  expect(solveOnce(rows, [{ cost: -1, rows: [0], values: [1] }])).toEqual({ status: "unbounded" });
});

test("solves a problem with no columns", () => {
  expect(solveOnce([{ upper: 1 }, { lower: 0, upper: 0 }], [])).toMatchObject({ status: "optimal", objective: 0 });
  expect(solveOnce([{ lower: 1 }, {}], [])).toEqual({ status: "infeasible" });
  expect(solveOnce([{ upper: -1 }], [])).toEqual({ status: "infeasible" });
});

test("stops at the time limit", () => {
  expect(solveOnce(rows, columns, { timeLimit: 0 })).toEqual({ status: "time-limit" });
});

test("asks locateFile for the WebAssembly", async () => {
  const asked = [];
  const locateFile = (file) => (asked.push(file), createRequire(import.meta.url).resolve("highs/runtime"));
  await loadHighs({ locateFile });
  expect(asked).toEqual(["highs.wasm"]);
});

test("removes columns and changes rows of a live problem", () => {
  const problem = solver.createProblem(rows);
  problem.addColumns([{ cost: 9, rows: [0], values: [1] }, ...columns]);
  problem.solve();
  problem.removeColumns([0]);
  problem.setRow(1, { upper: 3 });
  expect(problem.solve()).toMatchObject({ objective: 5, values: Float64Array.of(3, 1) });
  problem.removeColumns([0, 1]);
  problem.setRow(0, {});
  expect(problem.solve()).toMatchObject({ objective: 0 });
  problem.dispose();
});
