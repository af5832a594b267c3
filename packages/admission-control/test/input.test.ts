import { expectError } from "@queuewise/oracles/assertions";
import { describe, expect, it } from "vitest";
import { solveAdmission } from "../src/index.js";
import { classesOf, exchange, paperTargets } from "./models.js";

const classes = exchange(0.8);
const policy = { type: "partition", limits: [3, 2] };
const optimize = { family: "partition", ...paperTargets };

describe("bad input", () => {
  it.each([
    [{ classes, polcy: policy }, "unknown-field", 'did you mean "policy"?'],
    [{ classes }, "missing-field", "give a policy to evaluate, or optimize"],
    [{ classes, policy, optimize }, "invalid-model", "optimize cannot stand beside policy"],
    [{ classes: [], policy }, "invalid-value", "classes must not be empty"],
    [{ classes: classesOf([1], [-1]), policy }, "invalid-value", 'classes[1].arrivalRate of "b"'],
    [{ classes: classesOf([1, 0], [1]), policy }, "invalid-value", 'classes[0].meanService of "a"'],
    [{ classes: classesOf([1e60, 1e60], [1]), policy }, "out-of-range", "times meanService must be at most"],
    [{ classes: classesOf([1e-308, 1e308], [1]), policy }, "out-of-range", "meanResponse"],
    [{ classes: classesOf([1]), optimize }, "unsupported", "optimize takes two classes, not 1"],
    [{ classes, optimize: { ...optimize, family: "all" } }, "invalid-value", "one of partition, sharing, any"],
    [{ classes, optimize: { ...optimize, maxResponse: 0 } }, "invalid-value", "optimize.maxResponse"],
    [{ classes, optimize: { family: "any", maxResponse: 1 } }, "missing-field", "optimize.minThroughput"],
    [{ classes, optimize: { ...optimize, maxWait: 1 } }, "unknown-field", "optimize.maxWait"],
    [{ classes: classesOf([1]), policy: { type: "table", admit: [[]] } }, "unsupported", "two classes, not 1"],
    [
      { classes: classesOf([1]), policy: { type: "partition", limits: [1] }, robustness: paperTargets },
      "invalid-model",
      "second class",
    ],
  ])("in a model: %#", (model, code, words) => expectError(() => solveAdmission(model), code, words));

  it.each([
    [null, "invalid-value", "policy must be an object"],
    [{ type: "pool" }, "invalid-value", "policy.type must be one of partition, sharing, region, table"],
    [{ ...policy, pool: 3 }, "unknown-field", "policy.pool"],
    [{ type: "partition", limits: [3] }, "invalid-value", "one item for each class: 2, not 1"],
    [{ type: "partition", limits: [3, 1.5] }, "invalid-value", 'policy.limits[1] of "b"'],
    [{ type: "partition", limits: [-1, 1] }, "invalid-value", "or null for no limit"],
    [{ type: "partition", limits: [Infinity, 1] }, "invalid-value", "or null for no limit"],
    [{ type: "sharing", weights: [1, null], pool: 3 }, "invalid-value", 'policy.weights[1] of "b"'],
    [{ type: "sharing", weights: [1, 1] }, "missing-field", "policy.pool"],
    [{ type: "region" }, "missing-field", "policy.corners"],
    [{ type: "region", corners: [] }, "invalid-value", "must not be empty"],
    [{ type: "region", corners: [[1, -1]] }, "invalid-value", 'policy.corners[0][1] of "b"'],
    [{ type: "region", contains: "i < 3" }, "invalid-value", "policy.contains must be a function"],
    [{ type: "region", corners: [[1, 1]], contains: () => true }, "invalid-model", "not both"],
    [{ type: "table", admit: [[[1]], [[0, 2]]] }, "invalid-value", 'policy.admit[1][0][1] of "b"'],
  ])("in a policy: %j", (policy, code, words) => expectError(() => solveAdmission({ classes, policy }), code, words));

  it.each([
    [{ rates: [1] }, "unknown-field", "robustness.rates"],
    [{ arrivalRates: [] }, "invalid-value", "robustness.arrivalRates must not be empty"],
    [{ arrivalRates: [1, NaN] }, "invalid-value", "robustness.arrivalRates[1]"],
    [{ arrivalRates: new Array(1001).fill(1) }, "too-large", "1,001 arrival rates"],
    [{ maxResponse: -1 }, "invalid-value", "robustness.maxResponse"],
    [{ minThroughput: -1 }, "invalid-value", "robustness.minThroughput"],
    [{ adaptive: "yes" }, "invalid-value", "true or false"],
    [{ adaptive: true }, "invalid-model", "robustness.adaptive needs optimize"],
  ])("in a question on robustness: %#", (robustness, code, words) =>
    expectError(() => solveAdmission({ classes, policy, robustness }), code, words),
  );
});

it("takes a model file's other fields, and shares nothing with its input", () => {
  const result = solveAdmission({ kind: "admission", version: 1, name: "exchange", classes, policy });
  expect(result.policy).toEqual(policy);
  expect(result.policy.limits).not.toBe(policy.limits);
});
