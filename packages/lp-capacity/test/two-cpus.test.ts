import { solveTwoCpus } from "@queuewise/lp-capacity";
import { expectClose, expectError } from "@queuewise/oracles/assertions";
import { exactCapacity } from "@queuewise/oracles/capacity";
import fc from "fast-check";
import { expect, test } from "vitest";
import { job, machine } from "./models.js";

test("Theorem 3 is the exact LP's bound, and its pairing does each class's work", () => {
  const jobClass = fc.record({ share: fc.nat(5), meanDuration: fc.integer({ min: 1, max: 9 }) });
  const mixes = fc
    .array(jobClass, { minLength: 1, maxLength: 9 })
    .filter((classes) => classes.some(({ share }) => share > 0));
  const property = fc.property(mixes, (classes) => {
    const { maxArrivalRate, schedule } = solveTwoCpus({ classes });
    const jobs = classes.map(({ share, meanDuration }, at) =>
      job(`m${at}`, { cpu: 1, memory: at + 1 }, meanDuration, share),
    );
    expectClose(maxArrivalRate, exactCapacity(machine({ cpu: 2, memory: classes.length }, ...jobs)), 1e-14);
    expect(schedule.filter(({ memory: [a, b = 0], timeShare }) => a + b > classes.length || timeShare <= 0)).toEqual(
      [],
    );
    const shares = classes.reduce((sum, { share }) => sum + share, 0);
    classes.forEach(({ share, meanDuration }, at) => {
      const done = schedule.reduce(
        (sum, { memory, timeShare }) => sum + timeShare * memory.filter((size) => size === at + 1).length,
        0,
      );
      expectClose(done, (maxArrivalRate * share * meanDuration) / shares, 1e-13);
    });
  });
  fc.assert(property, { numRuns: 60 });
});

test("with an even mix of 100,001 sizes, all but the largest pair up", () => {
  const result = solveTwoCpus({ classes: Array.from({ length: 100_001 }, () => ({ share: 1, meanDuration: 1 })) });
  expect(result).toMatchObject({ status: "ok", standing: "exact" });
  expectClose(result.maxArrivalRate, 100_001 / 50_001, 1e-11);
});

test.each([
  [[], "invalid-value", "classes"],
  [[{ share: 0, meanDuration: 1 }], "invalid-model", "share"],
  [[{ share: 1 }], "missing-field", "classes[0].meanDuration"],
  [[{ shares: 1 }], "unknown-field", "shares"],
])("refuses %j", (classes, code, words) => {
  expectError(() => solveTwoCpus({ classes }), code, words);
});
