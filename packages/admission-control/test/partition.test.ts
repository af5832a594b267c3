import { exactChain, exactRegion, partition } from "@queuewise/oracles/admission";
import { expectClose, expectError } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { solveAdmission } from "../src/index.js";
import { classesOf, exchange, expectFigures, limited, randomClasses } from "./models.js";

describe("a partition", () => {
  it("agrees with sums in fractions, for one to four classes", () => {
    const limits = fc.array(fc.nat(3), { minLength: 4, maxLength: 4 });
    const property = fc.property(randomClasses(1, 4), limits, (classes, all) => {
      const own = all.slice(0, classes.length);
      expectFigures(limited(classes, ...own), exactRegion(classes, partition(own)));
    });
    fc.assert(property, { numRuns: 40 });
  });

  it("agrees with the balance equations", () => {
    const classes = classesOf([1.5, 0.4], [0.7, 2]);
    const expected = exactChain(classes, (state, c) => Number(state[c] < [3, 2][c]));
    expectFigures(limited(classes, 3, 2), expected);
  });

  it("gives the whole result for M/M/1/2 at load 1, whose three states are equally likely", () => {
    expect(limited(classesOf([4, 0.25]), 2)).toEqual({
      status: "ok",
      standing: "exact",
      method: "convolution",
      policy: { type: "partition", limits: [2] },
      offeredLoad: 1,
      utilization: 2 / 3,
      classes: [
        {
          name: "a",
          throughput: 8 / 3,
          meanResponse: 0.375,
          meanInSystem: 1,
          blockingProbability: 1 / 3,
          utilization: 2 / 3,
        },
      ],
    });
  });

  it("is monotone in its limits (Lemma 3.2)", () => {
    const limit = fc.integer({ min: 1, max: 6 });
    const property = fc.property(randomClasses(2), limit, limit, fc.nat(1), (classes, first, second, raised) => {
      const before = limited(classes, first, second).classes;
      const after = limited(classes, first + 1 - raised, second + raised).classes;
      const expectRise = (from, to) => expect(to).toBeGreaterThan(from * (1 - 1e-14));
      expect(after[raised].blockingProbability).toBeLessThan(before[raised].blockingProbability);
      expectRise(before[raised].throughput, after[raised].throughput);
      expectRise(after[1 - raised].throughput, before[1 - raised].throughput);
      for (const c of [0, 1]) {
        expectRise(before[c].meanInSystem, after[c].meanInSystem);
        expectRise(before[c].meanResponse, after[c].meanResponse);
      }
    });
    fc.assert(property);
  });

  it("follows (30) with the throughput below the line: S1(1, M2) = J5 / (λ1 J4)", () => {
    const powers = [0, 1, 2, 3, 4, 5].map((j) => 0.3 ** j);
    const j4 = powers.reduce((sum, power) => sum + power);
    const j5 = powers.reduce((sum, power, j) => sum + (j + 1) * 0.8 * power, 0);
    expectClose(limited(exchange(0.8), 1, 5).classes[0].meanResponse, j5 / (0.8 * j4), 1e-14);
  });

  it("takes a class with no arrivals, whose figures are those that a stray job would meet", () => {
    const [idle, busy] = limited(classesOf([0, 2], [0.5]), 3, 1).classes;
    expect(idle).toMatchObject({ throughput: 0, meanInSystem: 0, blockingProbability: 0 });
    expectClose(idle.meanResponse, 2 * (1 + 1 / 3), 1e-15);
    expectClose(busy.blockingProbability, 1 / 3, 1e-15);
  });

  it("shares a hopelessly overloaded processor in proportion to the limits", () => {
    const result = limited(classesOf([1e90], [1e80], [1e70]), 5000, 3000, 2000);
    for (const [c, share] of [0.5, 0.3, 0.2].entries()) {
      expectClose(result.classes[c].throughput, share, 1e-12);
      expectClose(result.classes[c].meanResponse, 10_000, 1e-12);
    }
    expect(result.utilization).toBeLessThanOrEqual(1);
  });

  it("refuses limits past its reach at once", () => {
    expectError(() => limited(exchange(1), 1e9, 5), "too-large", "null for a limit");
    expectError(() => limited(exchange(1), 3e5, 3e5), "too-large", "steps of evaluation");
  });
});

describe("a class without a limit (Lemma 3.1)", () => {
  it("follows (17) without its stray factor: J3 = Σ j y^j / (1 − x)^(j+1)", () => {
    const terms = [0, 1, 2, 3].map((j) => 0.7 ** j / 0.6 ** (j + 1));
    const j3 = terms.reduce((sum, term, j) => sum + j * term, 0);
    expectClose(j3, 14.4212963, 1e-8);
    const { meanResponse } = limited(classesOf([0.7], [0.4]), 3, null).classes[0];
    expectClose(meanResponse, j3 / (0.7 * (terms[0] + terms[1] + terms[2])), 1e-14);
  });

  it("is the limit of ever higher limits", () => {
    const classes = classesOf([0.1, 2], [3, 0.5], [0.6, 0.5], [0.4, 1.5]);
    const far = limited(classes, 400, 4, 400, 2).classes.map((one, c) =>
      c % 2 ? one : { ...one, blockingProbability: 0 },
    );
    expectFigures(limited(classes, null, 4, null, 2), far);
  });

  it("gives the open queue's response when no class has one", () => {
    const result = limited(classesOf([0.25, 2], [3, 0.1]), null, null);
    expectClose(result.classes[0].meanResponse, 10, 1e-14);
    expectClose(result.classes[1].meanInSystem, 1.5, 1e-14);
    expectClose(result.utilization, 0.8, 1e-15);
  });

  it.each([
    [[1.2, 0.3], [null, 5], ["a"], 1.2],
    [[0.3, 1], [5, null], ["b"], 1],
    [[0.6, 9, 0.5], [null, 1, null], ["a", "c"], 1.1],
    [[0.7, 0.2, 0.1], [null, null, null], ["a", "b", "c"], 1],
  ])("is unstable at loads %j under limits %j (condition 2.3)", (loads, limits, unlimitedClasses, load) => {
    const classes = classesOf(...loads.map((rate) => [rate]));
    const result = solveAdmission({ classes, policy: { type: "partition", limits } });
    expect(result).toMatchObject({ status: "unstable", unlimitedClasses });
    expectClose(result.unlimitedLoad, load, 1e-15);
    expect(result.reason).toContain(`"${unlimitedClasses.join('", "')}", whose load of ${load} is not below`);
  });

  it("is stable just below a load of 1", () => {
    expectClose(limited(classesOf([1 - 2 ** -45]), null).classes[0].meanResponse, 2 ** 45, 1e-15);
  });
});
