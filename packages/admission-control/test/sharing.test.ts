import { exactRegion, sharing } from "@queuewise/oracles/admission";
import { expectClose, expectError } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { solveAdmission } from "../src/index.js";
import { classesOf, exchange, expectFigures, limited, pooled, randomClasses } from "./models.js";

describe("a sharing policy", () => {
  it("agrees with sums in fractions, for one to four classes", () => {
    const weights = fc.array(fc.integer({ min: 2, max: 12 }), { minLength: 4, maxLength: 4 });
    const property = fc.property(randomClasses(1, 4), weights, fc.nat(16), (classes, all, pool) => {
      const own = all.slice(0, classes.length);
      expectFigures(pooled(classes, own, pool), exactRegion(classes, sharing(own, pool)));
    });
    fc.assert(property, { numRuns: 60 });
  });

  it.each([
    [0.8, 1, 15, 80, 0.781, 0.2, 15.2],
    [0.85, 1, 6, 50, 0.795, 0.2, 19.8],
    [0.9, 1, 3, 34, 0.793, 0.205, 19.7],
    [1, 4, 7, 105, 0.798, 0.201, 19.3],
    [1.2, 12, 11, 263, 0.799, 0.201, 20],
    [1.5, 5, 3, 99, 0.797, 0.203, 19.9],
  ])("reproduces table 2 at a rate of %d", (rate, first, second, pool, calls, tasks, response) => {
    const { classes, method } = pooled(exchange(rate), [first, second], pool);
    expect(method).toBe("pool-recursion");
    expect(Math.abs(classes[0].throughput - calls)).toBeLessThan(0.001);
    expect(Math.abs(classes[1].throughput - tasks)).toBeLessThan(0.001);
    expect(classes[0].meanResponse).toBeCloseTo(response, 1);
  });

  it("is not monotone in the pool (section 4)", () => {
    const [two, three, four] = [2, 3, 4].map((pool) => pooled(exchange(0.5), [2, 3], pool).classes[0].throughput);
    expectClose(two, 0.5 / 1.5, 1e-15);
    expectClose(three, 0.5 / 1.8, 1e-15);
    expectClose(four, (0.5 * 1.5) / 2.05, 1e-15);
    expect(three).toBeLessThan(Math.min(two, four));
  });

  it("behaves as section 4 says of figures 5 to 8", () => {
    const at = (pool) => pooled(classesOf([0.5], [0.5]), [5, 9], pool).classes;
    expect(at(18)[0].throughput).toBeLessThan(at(17)[0].throughput);
    expect(at(18)[1].throughput).toBeGreaterThan(at(17)[1].throughput);
    expect(at(22)).toEqual(at(20));
  });

  it("leaves a class of weight 0 without a limit, and every class where the pool is null", () => {
    expectFigures(pooled(exchange(0.6), [0, 2], 9), limited(exchange(0.6), null, 4).classes);
    expectFigures(pooled(exchange(0.6), [1, 2], null), limited(exchange(0.6), null, null).classes);
    expectFigures(pooled(exchange(0.6), [0, 0], 0), limited(exchange(0.6), null, null).classes);
    const policy = { type: "sharing", weights: [1, 2], pool: null };
    expect(solveAdmission({ classes: exchange(0.7), policy }).status).toBe("unstable");
  });

  it("counts the pool in the largest unit that it can, and passes over a class that never fits", () => {
    const classes = classesOf([0.8], [0.3], [5]);
    const inBytes = pooled(classes, [2 ** 30, 3 * 2 ** 30, 2 ** 40 + 1], 20.5 * 2 ** 30);
    expect(inBytes.classes).toEqual(pooled(classes, [1, 3, 21], 20).classes);
    expect(pooled(classes, [2e12, 3e12, 5e12], 1e12).utilization).toBe(0);
  });

  it("keeps the response of a class that is all but crowded out", () => {
    const [light, heavy] = pooled(classesOf([10], [0.1]), [1, 1000], 1000).classes;
    expectClose(light.meanResponse, 1000 - 1 / 9, 1e-13);
    expect(heavy).toMatchObject({ throughput: 0, blockingProbability: 1, meanResponse: 1 });
  });

  it("refuses a pool past its reach at once", () => {
    expectError(() => pooled(exchange(1), [1, 2], 1e7), "too-large", "smaller numbers");
  });
});
