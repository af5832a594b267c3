import { checkCapacity, solveCapacity } from "@queuewise/lp-capacity";
import { expectClose, expectError, expectOk } from "@queuewise/oracles/assertions";
import { expect, test } from "vitest";
import { highs, job, largeModel, machine } from "./models.js";

function expectProven(model, result) {
  const { faults, reachedRate, provenBound } = checkCapacity(model, result);
  expect(faults).toEqual([]);
  expectClose(reachedRate, result.maxArrivalRate, 1e-12);
  expect(provenBound).toBeGreaterThanOrEqual(reachedRate * (1 - 1e-12));
}

/** HiGHS with only the methods that a solver must have, and its answers passed through `change`. */
function wrapped(change) {
  const createProblem = (rows) => {
    const { addColumns, solve, dispose } = highs.createProblem(rows);
    return { addColumns, dispose, solve: (options) => change(solve(options)) };
  };
  return { name: "wrapped", createProblem };
}

test("the engines agree where there are too many combinations to list", () => {
  const model = largeModel(24, 3);
  const rates = [undefined, highs, wrapped((solution) => solution)].map((solver) => {
    const result = expectOk(solveCapacity(model, { solver }));
    expect(result.standing).toBe("exact");
    expectProven(model, result);
    return result.maxArrivalRate;
  });
  for (const rate of rates) expectClose(rate, rates[0], 1e-9);
});

test.each([
  ["120 classes", largeModel(120, 4)],
  ["amounts that are no decimals", largeModel(30, 2, { whole: false })],
  ["tiny jobs", largeModel(6, 2, { scale: 1e5 })],
])("closes the gap with %s", (_, model) => {
  const result = expectOk(solveCapacity(model, { solver: highs }));
  expect(result.standing).toBe("exact");
  expectProven(model, result);
});

test("splitting pools changes neither the bound nor the bound for divisible jobs", () => {
  const model = largeModel(52, 3);
  const pools = model.pools.map((pool) => ({ ...pool, count: 35 * pool.count }));
  const split = model.pools.flatMap((pool) =>
    Array.from({ length: 35 }, (_, at) => ({ ...pool, name: `${pool.name}-${at}` })),
  );
  const classes = model.classes.map((given, at) =>
    at > 0 ? given : { ...given, demand: { memory: 300 }, meanDuration: 5000, share: 200 },
  );
  const [whole, parts] = [pools, split].map((fleet) => solveCapacity({ pools: fleet, classes }, { solver: highs }));
  expect(whole.placementBound).toBeLessThan(whole.resourceBound);
  expectClose(parts.placementBound, whole.placementBound, 1e-8);
  expectClose(parts.maxArrivalRate, whole.maxArrivalRate, 1e-8);
});

test("finds a perfect packing that was planted", () => {
  // Each three sizes fill the machine, so three jobs can always run.
  const sizes = Array.from({ length: 30 }, (_, at) => [2501 + 37 * at, 2600 + ((at * at * 13) % 900)]).flatMap(
    ([a, b]) => [a, b, 10_000 - a - b],
  );
  const model = machine({ cpu: 10_000 }, ...sizes.map((cpu, at) => job(`c${at}`, { cpu })));
  expectClose(solveCapacity(model, { solver: highs }).maxArrivalRate, 3, 1e-9);
});

test("the default engine refuses a large model, and names the way out", () => {
  expectError(() => solveCapacity(largeModel(58, 3)), "too-large", "61 classes and pools", "@queuewise/lp-highs");
});

test("reports its bounds as it goes, and stops with them when asked", () => {
  const [model, reports, signal] = [largeModel(120, 4), [], { aborted: false }];
  const onProgress = (progress) => (signal.aborted = reports.push(progress) === 2);
  const result = solveCapacity(model, { solver: highs, signal, onProgress });
  expect(result).toMatchObject({ status: "ok", standing: "proven", stopped: "aborted" });
  expect(reports[1]).toEqual({
    stage: "finding the bound",
    lower: expect.closeTo(result.maxArrivalRate, 9),
    upper: expect.closeTo(result.upperBound, 9),
  });
  expect(result.gap).toBe(1 - result.maxArrivalRate / result.upperBound);
  expectProven(model, result);
});

test("has bounds even with no time at all, and calls a load between them neither way", () => {
  const model = largeModel(20, 2);
  const result = solveCapacity(model, { timeLimit: 1e-9 });
  expect(result).toMatchObject({ stopped: "time-limit", upperBound: expect.closeTo(result.resourceBound, 12) });
  expectProven(model, result);
  const arrivalRate = (result.maxArrivalRate + result.upperBound) / 2;
  expect(solveCapacity({ ...model, arrivalRate }, { timeLimit: 1e-9 })).toMatchObject({
    status: "ok",
    standing: "proven",
  });
});

test.each([
  ["fails", () => ({ status: "failed" })],
  [
    "claims too much",
    (solution) => ({
      ...solution,
      objective: solution.objective / 2,
      values: solution.values.map((value) => value / 2),
    }),
  ],
  ["gives wrong prices", (solution) => ({ ...solution, duals: solution.duals.map((dual, row) => dual * (row % 3)) })],
  [
    "gives NaN",
    (solution) => ({ ...solution, objective: NaN, values: solution.values.fill(NaN), duals: solution.duals.fill(NaN) }),
  ],
])("a solver that %s leaves a gap, and no wrong number", (_, change) => {
  const model = largeModel(12, 2);
  const result = solveCapacity(model, { solver: wrapped(change) });
  expect(result.standing).toBe("proven");
  expectProven(model, result);
});

test("ends at the gap that the model allows", () => {
  const model = { ...largeModel(120, 4), maxGap: 0.05 };
  const result = solveCapacity(model, { solver: highs });
  expect([result.standing, "stopped" in result, result.gap <= 0.05]).toEqual(["proven", false, true]);
  expectProven(model, result);
  expectError(() => solveCapacity({ ...model, maxGap: 2 }), "invalid-value", "maxGap");
});
