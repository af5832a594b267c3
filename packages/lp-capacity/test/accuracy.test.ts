import { solveCapacity } from "@queuewise/lp-capacity";
import { relativeError } from "@queuewise/oracles/assertions";
import { exactCapacity } from "@queuewise/oracles/capacity";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { engines, smallModels } from "./models.js";

const powerOfTen = (min, max) =>
  fc
    .tuple(fc.integer({ min: 1, max: 9 }), fc.noBias(fc.integer({ min, max })))
    .map(([digit, power]) => Number(`${digit}e${power}`));

// The bound does not depend on the load, so the regions are those of scale. docs/models/capacity.md states the figures.
const regions = [
  { region: "ordinary", settings: {}, budget: 1e-11 },
  { region: "very large fleets", settings: { count: powerOfTen(6, 9) }, budget: 1e-8 },
  { region: "pools of very unlike sizes", settings: { count: powerOfTen(0, 8) }, budget: 1e-8 },
  { region: "work spread over 12 orders", settings: { duration: powerOfTen(-6, 6) }, budget: 1e-8 },
];

describe.each(engines)("with $engine", ({ options }) => {
  test.each(regions)("both bounds are within $budget of the exact simplex: $region", ({ settings, budget }) => {
    const errors = fc.sample(smallModels({ ...settings, maxColumns: 50 }), 15).flatMap((model) => {
      const [result, bound] = [solveCapacity(model, options), exactCapacity(model)];
      return [relativeError(result.maxArrivalRate, bound), relativeError(result.upperBound, bound)];
    });
    expect(Math.max(...errors)).toBeLessThanOrEqual(budget);
  });
});
