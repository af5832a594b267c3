import { brutePartition } from "@queuewise/oracles/admission-search";
import { expectClose, expectError, expectOk } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { best, classesOf, exchange, expectMeets, gainOf, limited, paperTargets, randomProblem } from "./models.js";

const find = (classes, maxResponse, minThroughput, options?) =>
  best("partition", classes, { maxResponse, minThroughput }, options);
const limitsOf = (...problem) => expectOk(find(...problem)).policy.limits;

describe("the best partition", () => {
  // The printed stopping rule misses row 2.
  it.each([
    [0.8, 32, 0.788, 0.201, 19.7],
    [0.85, 23, 0.792, 0.202, 18.8],
    [0.9, 20, 0.794, 0.203, 18.2],
    [1, 18, 0.798, 0.201, 18.2],
    [1.2, 16, 0.797, 0.203, 17.7],
    [1.5, 15, 0.796, 0.204, 17.5],
  ])("reproduces table 1 at a rate of %d", (rate, limit, calls, tasks, response) => {
    const { policy, classes, standing, search } = expectOk(best("partition", exchange(rate), paperTargets));
    expect(policy).toEqual({ type: "partition", limits: [limit, 5] });
    expect(classes[0].throughput).toBeCloseTo(calls, 3);
    expect(classes[1].throughput).toBeCloseTo(tasks, 3);
    expect(classes[0].meanResponse).toBeCloseTo(response, 1);
    expect(standing).toBe("exact");
    expect(search).toEqual({ family: "partition", upperBound: classes[0].throughput });
  });

  it("agrees with brute force", () => {
    const property = fc.property(randomProblem, ({ classes, targets }) => {
      const [result, brute] = [best("partition", classes, targets), brutePartition(classes, targets, 25)];
      expect(gainOf(result)).toBeGreaterThanOrEqual(brute * (1 - 1e-12));
      if (result.status !== "ok") return;
      expectMeets(result, targets);
      if (result.policy.limits.every((limit) => limit !== null && limit <= 25))
        expectClose(gainOf(result), brute, 1e-12);
    });
    fc.assert(property, { numRuns: 150 });
  });

  it("admits everyone where it can (Lemma 3.4), also exactly on the target", () => {
    expect(limitsOf(exchange(0.65), 20, 0.2)).toEqual([null, null]);
    expect(limitsOf(exchange(0.5), 5, 0.3)).toEqual([null, null]);
    expect(limitsOf(exchange(0.5), 4.9999, 0.2)[1]).not.toBeNull();
  });

  it("leaves calls without a limit at 0.78, but not up to 0.80 as section 5 has it", () => {
    expect(limitsOf(exchange(0.78), 20, 0.2)).toEqual([null, 5]);
    expect(limitsOf(exchange(0.79), 20, 0.2)).toEqual([38, 5]);
  });

  it.each([0.5, 1.5])("sets no limit on a second class that must all be admitted (Lemma 3.5), at %d", (rate) => {
    const [first, second] = limitsOf(exchange(rate), 4, 0.1 + 0.2);
    expect(second).toBeNull();
    expect(limited(exchange(rate), first, null).classes[0].meanResponse).toBeLessThanOrEqual(4);
    expect(limited(exchange(rate), first + 1, null).classes[0].meanResponse).toBeGreaterThan(4);
  });

  it("shuts out a second class that is owed nothing", () => {
    // M/M/1/K at load 1 has a mean response of (K + 1) / 2, and at load 2 of about K − 1.
    expect(limitsOf(exchange(1), 20, 0)).toEqual([39, 0]);
    expect(limitsOf(exchange(2), 500.5, 0)).toEqual([501, 0]);
    expect(limitsOf(exchange(0.9), 20, 0)).toEqual([null, 0]);
    expect(limitsOf(classesOf([1], [0]), 20, 0)).toEqual([39, 0]);
  });

  it("meets targets that are a partition's own figures", () => {
    const [calls, tasks] = limited(exchange(1.1), 7, 3).classes;
    expect(limitsOf(exchange(1.1), calls.meanResponse, tasks.throughput)).toEqual([7, 3]);
  });

  it("does not depend on the unit of time", () => {
    expect(limitsOf(classesOf([0.85e9, 1e-9], [0.3e-3, 1e3]), 20e-9, 0.2e-3)).toEqual([23, 5]);
  });

  it("takes a first class with no arrivals", () => {
    expect(expectOk(find(classesOf([0], [2]), 5, 0.5))).toMatchObject({
      policy: { limits: [null, 1] },
      search: { upperBound: 0 },
    });
  });

  it("ends under an endless response target, with the least limit that leaves nothing to gain", () => {
    // The processor idles 2^−(K+1) of the time.
    expect(find(exchange(2), null, 0)).toMatchObject({ standing: "exact", policy: { limits: [39, 0] } });
    const result = expectOk(find(classesOf([5], [3]), 1e12, Math.SQRT1_2));
    expect(result.standing).toBe("approximate");
    expect(result.search.range[0] + result.search.range[1]).toBe(100_000);
    expectClose(result.search.upperBound, 1 - Math.SQRT1_2, 1e-15);
    expectClose(gainOf(result), 1 - Math.SQRT1_2, 1e-8);
  });

  it("returns its best so far when it is stopped", () => {
    const result = expectOk(find(classesOf([5], [3]), 1e12, Math.SQRT1_2, { signal: { aborted: true } }));
    expect(result).toMatchObject({ standing: "approximate", stopped: "aborted" });
    expect(result.search.range[0] + result.search.range[1]).toBe(1024);
  });

  it("refuses a target that needs limits past its reach", () => {
    expectError(() => find(classesOf([1], [2]), null, 1 - 1e-7), "too-large", "lower minThroughput");
  });
});
