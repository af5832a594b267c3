import { checkCapacity, solveCapacity } from "@queuewise/lp-capacity";
import { expectClose, expectError, expectOk } from "@queuewise/oracles/assertions";
import { allColumns, exactCapacity, exactLeastCost } from "@queuewise/oracles/capacity";
import { decimal } from "@queuewise/oracles/exact";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { engines, highs, job, largeModel, smallModels } from "./models.js";

const sized = (model, arrivalRate) => ({ ...model, sizing: { arrivalRate } });
const pool = (name, cost, resources, limits?) => ({ name, cost, resources, ...limits });
const countsOf = ({ pools }) => pools.map(({ count }) => count);

describe.each(engines)("with $engine", ({ options }) => {
  test("the lower bound is the exact LP's, and the fleet reaches the rate", () => {
    const property = fc.property(smallModels({ maxColumns: 40 }), fc.constantFrom(0.3, 7, 1250), (model, rate) => {
      const result = expectOk(solveCapacity(sized(model, rate), options));
      expectClose(result.sizing.lowerBound, exactLeastCost(model, rate), 1e-8);
      const pools = model.pools.map((given, at) => ({ ...given, count: result.pools[at].count }));
      expect(exactCapacity({ ...model, pools }).gte(decimal(rate))).toBe(true);
      expect(result.sizing.cost).toBe(pools.reduce((sum, { cost, count }) => sum + cost * count, 0));
      expect(checkCapacity(sized(model, rate), result).faults).toEqual([]);
    });
    fc.assert(property, { numRuns: 12 });
  });

  test("the fleet is the cheapest of all within the limits, by trying them all", () => {
    const limit = fc.record({ minCount: fc.constantFrom(null, 0, 1), maxCount: fc.integer({ min: 1, max: 3 }) });
    const rates = fc.constantFrom(0.25, 1, 2, 4);
    const property = fc.property(
      smallModels({ maxColumns: 20 }),
      fc.tuple(limit, limit, limit),
      rates,
      (model, limits, rate) => {
        const columns = allColumns(model);
        const pools = model.pools.map((given, at) => ({ ...given, ...limits[at] }));
        const choices = (given) =>
          [0, 1, 2, 3]
            .filter((count) => count >= given.minCount && count <= given.maxCount)
            .map((count) => ({ ...given, count }));
        const fleets = pools.reduce(
          (partial, given) => partial.flatMap((fleet) => choices(given).map((chosen) => [...fleet, chosen])),
          [[]],
        );
        const costOf = (fleet) => fleet.reduce((sum, { cost, count }) => sum + cost * count, 0);
        const best = fleets
          .sort((a, b) => costOf(a) - costOf(b))
          .find((fleet) => exactCapacity({ ...model, pools: fleet }, columns).gte(decimal(rate)));
        const expected = best ? { sizing: { cost: costOf(best), standing: "exact" } } : { status: "infeasible" };
        expect(solveCapacity(sized({ ...model, pools }, rate), options)).toMatchObject(expected);
      },
    );
    fc.assert(property, { numRuns: 12 });
  });

  test("a class with next to no work still gets a machine", () => {
    const pools = [pool("plain", 1, { cpu: 4 }), pool("gpu", 50, { cpu: 4, gpu: 1 })];
    const classes = [job("web", { cpu: 1 }, 2), job("rare", { cpu: 1, gpu: 1 }, 1e-14)];
    expect(countsOf(solveCapacity(sized({ pools, classes }, 39), options))).toEqual([9, 1]);
  });

  test("machines that are owned cost nothing, and are used first", () => {
    const pools = [pool("owned", 0, { cpu: 4 }, { maxCount: 3 }), pool("rented", 0.1, { cpu: 2 }, { maxCount: null })];
    const model = { pools, classes: [job("web", { cpu: 1 })] };
    const result = solveCapacity(sized(model, 17), options);
    expect([countsOf(result), result.maxArrivalRate]).toEqual([[3, 3], 18]);
    expect(result.sizing).toMatchObject({ arrivalRate: 17, cost: 0.3, lowerBound: 0.25, standing: "exact" });
    expectClose(result.sizing.gap, 1 / 6, 1e-12);
    expect(solveCapacity(sized(model, 5), options).sizing).toMatchObject({ cost: 0, lowerBound: 0, gap: 0 });
  });
});

test("says which limit stands in the way", () => {
  const pools = [pool("plain", 1, { cpu: 4 }), pool("gpu", 9, { cpu: 4, gpu: 1 }, { maxCount: 2 })];
  const classes = [job("web", { cpu: 1 }), job("train", { gpu: 1 })];
  const reason = expect.stringMatching(/at most 4; raise maxCount of "gpu"$/);
  expect(solveCapacity(sized({ pools, classes }, 5))).toEqual({
    status: "infeasible",
    reason,
    maxArrivalRate: 4,
    upperBound: 4,
  });
  expect(countsOf(solveCapacity(sized({ pools, classes }, 4)))).toEqual([0, 2]);
  pools[1].maxCount = 0;
  expect(solveCapacity(sized({ pools, classes }, 5)).reason).toContain('"train"; raise the maxCount of "gpu"');
});

test("a search that is stopped still gives a fleet that reaches the rate", () => {
  const model = sized(largeModel(40, 3), 2);
  const result = solveCapacity(model, { solver: highs, signal: { aborted: true } });
  expect(result).toMatchObject({ stopped: "aborted", sizing: { standing: "proven" } });
  expect(checkCapacity(model, result).reachedRate).toBeGreaterThanOrEqual(2);
});

test("names what it needs", () => {
  const withPool =
    (fields, rate = 1) =>
    () =>
      solveCapacity(
        sized({ pools: [{ name: "p", resources: { cpu: 1 }, ...fields }], classes: [job("a", { cpu: 1 })] }, rate),
      );
  expectError(withPool({}), "missing-field", 'pools[0].cost of "p"');
  expectError(withPool({ cost: 0 }), "invalid-model", "maxCount");
  expectError(withPool({ cost: -1 }), "invalid-value", "cost");
  expectError(withPool({ cost: 1, minCount: 3, maxCount: 2 }), "invalid-value", "maxCount", "at least 3");
  expectError(withPool({ cost: 1 }, 0), "invalid-value", "sizing.arrivalRate");
  expectError(withPool({ cost: 1 }, 1e14), "too-large", "machines");
});
