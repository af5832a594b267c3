import { expectClose, expectError } from "@queuewise/oracles/assertions";
import { exact, sum } from "@queuewise/oracles/exact";
import fc from "fast-check";
import { expect, test } from "vitest";
import { sampleMoments } from "../src/index.js";

test("the moments equal exact sums, also where the values are huge, tiny or close together", () => {
  const samples = fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 2 });
  fc.assert(
    fc.property(samples, fc.constantFrom(0, 1e14), fc.constantFrom(1e-300, 0.1, 1e290), (steps, base, unit) => {
      const values = steps.map((step) => (base + step) * unit);
      const mean = sum(values.map(exact)).div(values.length);
      const variance = sum(values.map((value) => exact(value).sub(mean).pow(2))).div(values.length - 1);
      const found = sampleMoments(values);
      expectClose(found.mean, mean, 1e-15);
      expectClose(found.scv, variance.div(mean.pow(2)), 1e-14);
    }),
    { numRuns: 40 },
  );
});

test("any iterable will do", () => {
  expect(sampleMoments(Float64Array.of(0, 4))).toEqual({ count: 2, mean: 2, scv: 2 });
  expect(sampleMoments([0.1, 0.1, 0.1].values())).toEqual({ count: 3, mean: 0.1, scv: 0 });
});

test.each([
  [[1], "at least 2"],
  [[1, -1], "samples[1]"],
  [[0, 0], "must not all be 0"],
  ["12", "must be a list"],
  [null, "must be a list"],
  [{}, "must be a list"],
])("%o is refused", (samples, words) => {
  expectError(() => sampleMoments(samples), "invalid-value", words);
});

test("the rounding of a long sum does not reach the mean", () => {
  expectClose(sampleMoments([1, ...Array(9999).fill(0.1)]).mean, 0.100_09, 4e-16);
});
