import { expectClose, expectOk } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { expect } from "vitest";
import { solveAdmission } from "../src/index.js";

/** Classes named a, b, c, … from pairs of arrival rate and mean service. */
export const classesOf = (...pairs) =>
  pairs.map(([arrivalRate, meanService = 1], c) => ({ name: "abcdefgh"[c], arrivalRate, meanService }));

/** Section 5's exchange, at a rate of calls. */
export const exchange = (rate) => classesOf([rate], [0.3]);
export const paperTargets = { maxResponse: 20, minThroughput: 0.2 };

export const under = (classes, policy) => expectOk(solveAdmission({ classes, policy }));
export const limited = (classes, ...limits) => under(classes, { type: "partition", limits });
export const pooled = (classes, weights, pool) => under(classes, { type: "sharing", weights, pool });

export const best = (family, classes, targets, options?) =>
  solveAdmission({ classes, optimize: { family, ...targets } }, options);

/** The first class's throughput, or 0 where the targets cannot be met. */
export const gainOf = (result) => (result.status === "ok" ? result.classes[0].throughput : 0);

export const FIELDS = ["throughput", "meanResponse", "meanInSystem", "blockingProbability"];

export function expectFigures(result, expected, tolerance = 1e-13) {
  expect(result.classes).toHaveLength(expected.length);
  for (const [c, figures] of expected.entries()) {
    for (const field of FIELDS) {
      if (figures[field] === undefined) expect(result.classes[c]).not.toHaveProperty(field);
      else expectClose(result.classes[c][field], figures[field], tolerance, `${field} of class ${c}`);
    }
  }
}

export function expectMeets(result, { maxResponse, minThroughput }, tolerance = 2e-12) {
  expect(expectOk(result).classes[0].meanResponse).toBeLessThanOrEqual(maxResponse * (1 + tolerance));
  expect(result.classes[1].throughput).toBeGreaterThanOrEqual(minThroughput * (1 - tolerance));
}

const hundredths = (min, max) => fc.integer({ min, max }).map((value) => value / 100);

export const randomClasses = (minLength, maxLength = minLength) =>
  fc
    .array(fc.tuple(hundredths(1, 200), hundredths(10, 200)), { minLength, maxLength })
    .map((pairs) => classesOf(...pairs));

/** Unequal services, either class overloading alone, and targets from nothing to all that is offered. */
export const randomProblem = fc
  .tuple(randomClasses(2), fc.oneof(fc.constant(1), hundredths(100, 900)), fc.oneof(fc.constant(0), hundredths(1, 95)))
  .map(([classes, slowdown, part]) => ({
    classes,
    targets: {
      maxResponse: slowdown * classes[0].meanService,
      minThroughput: part * Math.min(classes[1].arrivalRate, 1 / classes[1].meanService),
    },
  }));

/** A signal that turns to aborted once it has been read so many times. */
export function abortsAfter(reads) {
  return {
    get aborted() {
      return reads-- <= 0;
    },
  };
}
