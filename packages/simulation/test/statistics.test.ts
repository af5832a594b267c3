import { expectClose } from "@queuewise/oracles/assertions";
import { expect, it } from "vitest";
import { Sample } from "../src/statistics/sample.js";

const sampleOf = (values) => new Sample(values.map((value) => Float64Array.of(2, 2 * value, 0)));
const series = (length, at) => Array.from({ length }, (_, index) => at(index));

it("gives Student's interval for 28 batch means", () => {
  const sample = sampleOf(series(28, (index) => (index % 2 ? 9 : 11)));
  const { estimate, halfWidth } = sample.rate(1, 3);
  expect(estimate).toBe(30);
  // The variance of the means is 28/27, and tables give t = 2.052.
  expectClose(halfWidth, (3 * 2.052) / Math.sqrt(27), 1e-4);
  expect(sample.drifts({ of: 1 })).toBe(false);
});

it("widens the interval of a series that drifts", () => {
  const sample = sampleOf(series(56, (index) => (index < 28 ? 9 : 11)));
  // The 28 means have a lag-1 correlation of 25/28, so the variance grows by (1 + r) / (1 - r).
  expectClose(sample.rate(1).halfWidth, 2.052 * Math.sqrt(53 / 3 / 27), 1e-4);
  expect(sample.drifts({ of: 1 })).toBe(true);
});

it("gives what was never seen an interval by the rule of three, and no figure per it", () => {
  const sample = sampleOf(series(30, () => 1));
  expect(sample.estimate({ of: 2, per: 1, occurrence: 1 })).toEqual({ estimate: 0, halfWidth: 0.05 });
  expect(sample.estimate({ of: 1, per: 2 })).toBeUndefined();
});
