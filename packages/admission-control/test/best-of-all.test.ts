import { loadHighs } from "@queuewise/lp-highs";
import { wholeLp } from "@queuewise/oracles/admission-search";
import { expectClose, expectError, expectOk } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  abortsAfter,
  best,
  classesOf,
  exchange,
  expectMeets,
  gainOf,
  paperTargets,
  randomProblem,
  under,
} from "./models.js";

const solver = await loadHighs();
const find = (classes, maxResponse, minThroughput, options?) =>
  expectOk(best("any", classes, { maxResponse, minThroughput }, { solver, ...options }));

/** HiGHS, with its answers changed. */
const tampered = (change) => ({
  name: "faulty",
  createProblem(rows) {
    const problem = solver.createProblem(rows);
    return { ...problem, solve: () => change(problem.solve()) };
  },
});

describe("the best of all policies", () => {
  // From the whole LP, solved independently to about 1e-7.
  it.each([
    [0.8, 0.79242379],
    [0.9, 0.79808092],
  ])("is found for the exchange at a rate of %d", (rate, throughput) => {
    const result = find(exchange(rate), 20, 0.2);
    expectClose(gainOf(result), throughput, 1e-7);
    expectMeets(result, paperTargets, 0);
    expect(result).toMatchObject({ standing: "approximate", policy: { type: "table" }, search: { upperBound: 0.8 } });
    expect(result.search.range[0]).toBeGreaterThan(result.policy.admit[0].length);
    expect(under(exchange(rate), JSON.parse(JSON.stringify(result.policy))).classes).toEqual(result.classes);
  });

  it("is never worse than the simple families or the whole LP, and agrees with that where its box is enough", () => {
    const property = fc.property(randomProblem, ({ classes, targets }) => {
      const result = expectOk(best("any", classes, targets, { solver }));
      expectMeets(result, targets, 1e-9);
      const { partitionThroughput = 0, sharingThroughput = 0, upperBound, range } = result.search;
      expectClose(partitionThroughput, gainOf(best("partition", classes, targets)), 1e-12);
      expectClose(sharingThroughput, gainOf(best("sharing", classes, targets)), 1e-12);
      expect(gainOf(result)).toBeLessThanOrEqual(upperBound);
      const whole = wholeLp(classes, targets, 8, solver);
      expect(gainOf(result)).toBeGreaterThan(whole * (1 - 1e-6));
      if (range?.every((side) => side === 8)) expectClose(gainOf(result), whole, 1e-6);
    });
    fc.assert(property, { numRuns: 12 });
  });

  it("admits the last job at random, for one class", () => {
    // Weights 1, 1 and p for 0, 1 and 2 jobs: a response of (1 + 2p) / (1 + p) = 1.2 needs p = 1/4.
    const result = find(exchange(1), 1.2, 0);
    expectClose(gainOf(result), 1.25 / 2.25, 1e-10);
    expect(result.policy.admit).toEqual([[[1], [expect.closeTo(0.25, 9)]], []]);
  });

  it("meets targets that no partition can", () => {
    const result = find(exchange(0.8), 1, 0.29);
    expectMeets(result, { maxResponse: 1, minThroughput: 0.29 });
    expect(result.search).not.toHaveProperty("partitionThroughput");
  });

  it("admits all of the second class where it must", () => {
    const result = find(classesOf([3, 0.5], [0.3, 2]), 2, 0.3);
    expect(result.classes[1].blockingProbability).toBeLessThan(1e-9);
    expectClose(result.classes[0].meanResponse, 2, 1e-9);
    expect(gainOf(result)).toBeGreaterThan(result.search.partitionThroughput * 1.01);
  });

  it("comes up to what the second class leaves, where the processor need never idle", () => {
    const result = find(classesOf([30], [40]), 12, Math.SQRT1_2);
    expectClose(gainOf(result), 1 - Math.SQRT1_2, 1e-9);
  });

  it.each([
    [classesOf([1], [3e6, 1e-6]), 1 + 1e-9, 0.99e6],
    [classesOf([1e-4], [3]), 1, 0.001],
    [classesOf([1.025292885967201], [431897.8511245617, 2.9039408646059378e-5]), 1, 34282.960358812816],
  ])("copes with a badly scaled LP (%#)", (classes, maxResponse, minThroughput) => {
    const result = find(classes, maxResponse, minThroughput);
    expectMeets(result, { maxResponse, minThroughput });
    expect(gainOf(result)).toBeGreaterThan(result.search.sharingThroughput);
  });

  it("gives a simple policy where that does as well", () => {
    expect(find(exchange(0.78), 20, 0.2)).toMatchObject({ standing: "exact", policy: { limits: [null, 5] } });
    expect(find(exchange(1), 1.5, 0)).toMatchObject({ standing: "approximate", policy: { limits: [2, 0] } });
  });

  it("does not depend on the unit of time", () => {
    const scaled = find(classesOf([1e6, 1e-6], [0.15e6, 2e-6]), 4e-6, 0.1e6);
    expectClose(gainOf(scaled), 1e6 * gainOf(find(classesOf([1], [0.15, 2]), 4, 0.1)), 1e-9);
  });

  it.each([0, 20])("returns its best so far when it is stopped after %d steps", (steps) => {
    const stages = [];
    const result = find(exchange(1.2), 20, 0.2, {
      signal: abortsAfter(steps),
      onProgress: ({ stage }) => stages.push(stage),
    });
    expect(result).toMatchObject({ standing: "approximate", stopped: "aborted" });
    expectMeets(result, paperTargets);
    expect(stages).toContain("all policies within 8 by 8 jobs");
  });

  it.each([0, 0.2])("mends a solver's weights that are slightly off, with a target of %d", (minThroughput) => {
    const rough = tampered((solution) => ({ ...solution, values: solution.values.map((value) => value ** 0.999) }));
    const result = find(exchange(1), 3.3, minThroughput, { solver: rough });
    expectMeets(result, { maxResponse: 3.3, minThroughput });
    expectClose(gainOf(result), gainOf(find(exchange(1), 3.3, minThroughput)), 1e-6);
  });

  it("needs a solver", () => {
    expectError(() => best("any", exchange(1), paperTargets), "missing-field", "solver", "loadHighs");
  });

  it("refuses a target that needs more states than it can hold", () => {
    expectError(() => find(classesOf([1], [1]), 1, 1 - 1e-7, { timeLimit: 1e-9 }), "too-large", "minThroughput");
  });

  it.each([
    ["fails", () => ({ status: "failed" })],
    ["gives no prices", (solution) => ({ ...solution, duals: solution.duals.map(() => 0) })],
    ["gives no weights", (solution) => ({ ...solution, values: solution.values.map(() => NaN) })],
    ["ignores the targets", (solution) => ({ ...solution, values: solution.values.map(() => 1) })],
    ["stays where it began", (solution) => ({ ...solution, values: solution.values.map((_, k) => Number(k === 0)) })],
  ])("does not believe a solver that %s", (_, change) => {
    expectError(() => find(exchange(1), 3, 0.2, { solver: tampered(change) }), "solver-failed", '"faulty"');
  });
});
