import { solveCapacityExactly } from "@queuewise/lp-capacity/exact";
import { expectClose, expectError } from "@queuewise/oracles/assertions";
import { allColumns, exactCapacity } from "@queuewise/oracles/capacity";
import { sum } from "@queuewise/oracles/exact";
import fc from "fast-check";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { engines, highs, job, largeModel, machine, omahen, omahenAsPrinted, smallModels } from "./models.js";

const rateOf = (model, options?) => solveCapacityExactly(model, options).exact.maxArrivalRate;
const useless = {
  name: "useless",
  createProblem: () => ({ addColumns() {}, solve: () => ({ status: "failed" }), dispose() {} }),
};

describe.each([...engines, { engine: "an engine that always fails", options: { solver: useless } }])(
  "with $engine",
  ({ options }) => {
    test("the paper's example is 3/22, and 75/334 as printed", () => {
      expect([rateOf(omahen, options), rateOf(omahenAsPrinted, options)]).toEqual(["3/22", "75/334"]);
    });

    test("the fractions are the exact simplex's, and prove themselves", () => {
      const property = fc.property(smallModels({ maxColumns: 50 }), (model) => {
        const columns = allColumns(model);
        const bound = exactCapacity(model, columns);
        const { exact, schedule, maxArrivalRate } = solveCapacityExactly(model, options);
        expect(exact.maxArrivalRate).toBe(bound.toFraction());
        expectClose(maxArrivalRate, bound, 1e-14);
        expect(sum(model.pools.map(({ count }, at) => new Fraction(exact.poolPrices[at] ?? 0).mul(count)))).toEqual(
          bound,
        );
        for (const { pool, progress } of columns.filter((column) => model.pools[column.pool].count > 0)) {
          expect(sum(progress.map((done, at) => done.mul(exact.classPrices[at]))).lte(exact.poolPrices[pool])).toBe(
            true,
          );
        }
        exact.schedule.forEach(({ jobs, timeShare }, at) => {
          expect(jobs).toEqual(schedule[at].jobs);
          expectClose(schedule[at].timeShare, new Fraction(timeShare), 1e-14);
        });
      });
      fc.assert(property, { numRuns: 15 });
    });
  },
);

test("tells apart what floating point cannot", () => {
  // A large job runs beside a small one, or else alone, so the rate is 2 / the longer duration.
  const model = (duration) =>
    machine({ memory: 3 }, job("large", { memory: 2 }, duration), job("small", { memory: 1 }, 1e15));
  expect(rateOf(model(1e15 + 1))).toBe("2/1000000000000001");
  expect(rateOf(model(1e15 - 1))).toBe("3/1499999999999999");
});

test("reads numbers as people mean them", () => {
  expect(rateOf(machine({ cpu: 5 }, job("a", { cpu: 5 / 3 }, 1 / 7)))).toBe("21");
  expect(rateOf(machine({ cpu: 0.9 }, job("a", { cpu: 0.1 * 3 }, 1e-20)))).toBe("300000000000000000000");
  expect(rateOf(machine({ cpu: 1 }, job("a", { cpu: 1 }, Math.PI)))).toBe("1000000000000000/3141592653589793");
  expect(rateOf(machine({ cpu: 1 }, { name: "a", demand: { cpu: 1 }, meanDuration: 3, arrivalRate: 0.1 }))).toBe("1/3");
});

test("follows rules of the caller's own", () => {
  const model = machine({ slots: 3 }, job("a", { slots: 1 }));
  expect(rateOf(model, { progressRate: ({ jobs }) => (jobs.a === 3 ? 5 / 7 : 1) })).toBe("15/7");
});

test("proves a model with too many combinations to list", () => {
  const { exact, upperBound } = solveCapacityExactly(largeModel(25, 2), { solver: highs });
  expectClose(upperBound, new Fraction(exact.maxArrivalRate), 1e-14);
});

test("gives no fractions when stopped, and refuses too many rows", () => {
  const result = solveCapacityExactly(omahen, { signal: { aborted: true } });
  expect([result.stopped, "exact" in result]).toEqual(["aborted", false]);
  expectError(() => solveCapacityExactly(largeModel(500, 1), { solver: useless }), "too-large", "exact");
});
