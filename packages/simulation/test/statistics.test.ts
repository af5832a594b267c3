import { expectClose } from "@queuewise/oracles/assertions";
import { expect, it } from "vitest";
import { Calendar } from "../src/events/calendar.js";
import { assess } from "../src/statistics/assess.js";
import { Histogram } from "../src/statistics/histogram.js";
import { Sample } from "../src/statistics/sample.js";
import { Tally } from "../src/statistics/tally.js";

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

/** Assesses 32 batches of length 2, of which the first 4 are the warm-up. */
const assessed = (at, ratio = {}, meanTimes = [1]) =>
  assess(
    { leading: [{ of: 1, ...ratio }], meanTimes },
    series(32, (index) => Float64Array.of(2, index < 4 ? 1e6 : 2 * at(index), 0)),
    1 / 8,
  );
const alternating = (index) => (index % 2 ? 9 : 11);

it("judges precision after the warm-up, against the figure or what is negligible", () => {
  const halfWidth = 2.052 / Math.sqrt(27);
  expectClose(assessed(alternating).precision, halfWidth / 10, 1e-4);
  expectClose(assessed(alternating, { negligible: 50 }).precision, halfWidth / 50, 1e-4);
  expect([assessed(() => 0).precision, assessed(alternating, { per: 2 }).precision]).toEqual([0, 1]);
});

it("doubts a run that is short or drifts, but not a drift in the last digits", () => {
  expect(assessed(alternating).doubt).toBeUndefined();
  expect(assessed(alternating, {}, [2, 1]).doubt).toContain("only 28 times");
  expect(assessed((index) => index).doubt).toContain("drifting");
  expect(assessed((index) => 1e9 + index).doubt).toBeUndefined();
});

/** A percentile of 28 batches of times. */
function percentileOf(timesIn, p) {
  const tally = new Tally(new Calendar());
  const histogram = new Histogram(tally, 4);
  const batches = series(28, (batch) => {
    for (const time of timesIn(batch)) histogram.add(time);
    return tally.cut();
  });
  return histogram.percentile(new Sample(batches), p);
}

it("interpolates a percentile of uniform times, with an interval from the spread of the batches", () => {
  const uniform = (batch) => series(1000, (index) => alternating(batch) - 5 + (index + 0.5) / 100);
  const { estimate, halfWidth } = percentileOf(uniform, 0.7);
  expectClose(estimate, 12, 1e-3);
  // The batches' own percentiles are 11 and 13. The interval is rounded outwards to buckets of 1.1%.
  expect(halfWidth - 2.052 / Math.sqrt(27)).toBeGreaterThan(0);
  expect(halfWidth - 2.052 / Math.sqrt(27)).toBeLessThan(0.15);
});

it("gives no percentile with fewer than ten times beyond it, or past the last bucket", () => {
  expect(percentileOf(() => [1], 0.6)).toBeDefined();
  expect(percentileOf(() => [1], 0.7)).toBeUndefined();
  expect(percentileOf(() => [1e9], 0.5)).toBeUndefined();
});
