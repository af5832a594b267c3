import { expectOk } from "@queuewise/oracles/assertions";
import { expect, it } from "vitest";
import { simulateAdmission } from "../src/index.js";
import { expectAgreement, quick, shapes } from "./helpers.js";

const classes = [
  { name: "calls", arrivalRate: 0.8, meanService: 1 },
  { name: "tasks", arrivalRate: 0.3, meanService: 2 },
];
const partition = { type: "partition", limits: [4, 2] };
const table = {
  type: "table",
  admit: [
    [
      [1, 1],
      [0.5, 0.25],
    ],
    [[1], [0.5]],
  ],
};

function expectFormula(model, options = {}) {
  const result = expectOk(simulateAdmission(model, { ...quick, ...options }));
  expectAgreement(result, result.analytic, ["utilization"]);
  result.classes.forEach((one, index) => {
    expectAgreement(one, result.analytic.classes[index], [
      "throughput",
      "meanResponse",
      "meanInSystem",
      "blockingProbability",
      "utilization",
    ]);
  });
  expect(result.notes).toEqual([]);
  return result;
}

it.each(shapes)("does not depend on the service times' distribution: %j", (service) => {
  expectFormula({ classes, policy: partition }, { distributions: { service } });
  expectFormula({ classes, policy: { type: "sharing", weights: [1, 3], pool: 7 } }, { distributions: { service } });
});

it("runs regions and randomised tables", () => {
  expectFormula({ classes, policy: { type: "region", contains: ([calls, tasks]) => calls + tasks ** 2 <= 4 } });
  expectFormula({ classes, policy: table });
});

it("runs the policy that optimize finds", () => {
  const result = expectFormula({ classes, optimize: { family: "partition", maxResponse: 4, minThroughput: 0.1 } });
  expect(result.policy).toEqual(result.analytic.policy);
});

it("says where the formula's assumptions fail", () => {
  const distributions = { arrival: "constant", service: "constant" };
  const { notes } = simulateAdmission({ classes, policy: table }, { ...quick, distributions });
  expect(notes).toEqual([expect.stringContaining("Poisson"), expect.stringContaining("exponential service")]);
});

it("gives no response for a class that is shut out or never comes", () => {
  const model = {
    classes: [...classes, { name: "none", arrivalRate: 0, meanService: 1 }],
    policy: { type: "partition", limits: [3, 0, 1] },
  };
  const result = simulateAdmission(model, quick);
  expect(result.classes.map((one) => "meanResponse" in one)).toEqual([true, false, false]);
  expect([result.classes[1].blockingProbability.estimate, result.run.endedBy]).toEqual([1, "precision"]);
});

it("reports an overloaded processor", () => {
  expect(simulateAdmission({ classes, policy: { type: "partition", limits: [null, null] } }).status).toBe("unstable");
});
