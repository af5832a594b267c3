import { expectError } from "@queuewise/oracles/assertions";
import { describe, expect, it } from "vitest";
import { simulateGgm, simulateMmm, simulateNetwork } from "../src/index.js";
import { checkDistribution } from "../src/random/distribution.js";
import { sampler } from "../src/random/sampler.js";
import { indexPicker, seededSource } from "../src/random/source.js";

const draws = (draw, count = 100_000) => Float64Array.from({ length: count }, draw);
const mean = (values) => values.reduce((total, value) => total + value, 0) / values.length;

describe("samplers", () => {
  // The last column is P(X ≤ 1), from each distribution's own formula.
  it.each([
    ["exponential", 1, 1 - Math.exp(-1)],
    ["constant", 0, 1],
    [{ type: "erlang", stages: 2 }, 0.5, 1 - 3 * Math.exp(-2)],
    [{ type: "gamma", scv: 2 }, 2, 0.682689], // Chi-squared with one degree of freedom
    [{ type: "gamma", scv: 0 }, 0, 1],
    [{ type: "hyperexponential", scv: 5 / 3 }, 5 / 3, 1 - 0.75 * Math.exp(-1.5) - 0.25 * Math.exp(-0.5)],
    [{ type: "lognormal", scv: Math.exp(0.25) - 1 }, Math.exp(0.25) - 1, 0.598706], // Φ(1/4)
    [{ type: "empirical", values: [0, 10, 10, 60] }, 1.375, 0.75],
  ])("%j has mean 1 and the right spread", (distribution, scv, below) => {
    const shape = checkDistribution(distribution, []);
    const values = draws(sampler(shape, seededSource(3)));
    expect(shape.scv).toBeCloseTo(scv, 12);
    expect(Math.abs(mean(values) - 1)).toBeLessThan(0.015);
    expect(Math.abs(mean(values.map((value) => (value - 1) ** 2)) - scv)).toBeLessThanOrEqual(0.05 * scv);
    expect(Math.abs(mean(values.map((value) => Number(value <= 1))) - below)).toBeLessThan(0.006);
  });

  it("picks indices by weight, and never one of weight 0", () => {
    const picks = draws(indexPicker([0, 1, 0, 3, 0], seededSource(1)));
    expect(new Set(picks)).toEqual(new Set([1, 3]));
    expect(mean(picks)).toBeCloseTo(2.5, 1);
    expect(indexPicker([0, 2, 0], () => NaN)()).toBe(1);
  });
});

describe("bad distributions", () => {
  const queue = { arrivalRate: 1, meanService: 1, servers: 2 };
  it.each([
    ["normal", "invalid-value", "one of exponential, constant, erlang"],
    [3, "invalid-value", "an object"],
    ["lognormal", "missing-field", "service.scv"],
    [{ type: "erlang", stages: 1.5 }, "invalid-value", "stages"],
    [{ type: "erlang", scv: 1 }, "unknown-field", "scv"],
    [{ type: "constant", scv: 1 }, "unknown-field", "scv"],
    [{ type: "gamma", stages: 1 }, "unknown-field", "stages"],
    [{ type: "hyperexponential", scv: 0.5 }, "invalid-value", "from 1 to 10000"],
    [{ type: "gamma", scv: 10_001 }, "invalid-value", "from 0 to 10000"],
    [{ type: "empirical", values: [] }, "invalid-value", "empty"],
    [{ type: "empirical", values: [0, 0] }, "invalid-value", "above 0"],
    [{ type: "empirical", values: [1, -1] }, "invalid-value", "values[1]"],
  ])("refuses %j", (service, code, words) => {
    const model = { ...queue, simulation: { distributions: { service } } };
    expectError(() => simulateMmm(model), code, "simulation.distributions.service", words);
  });

  it("refuses a time that the model does not have, and an unknown class", () => {
    expectError(() => simulateMmm(queue, { distributions: { patience: "constant" } }), "unsupported", "patience");
    expectError(() => simulateMmm(queue, { distributions: { servce: "constant" } }), "unknown-field", '"service"');
    const network = { stations: [{ name: "cpu" }], classes: [{ name: "users", population: 1, demands: { cpu: 1 } }] };
    expectError(
      () => simulateNetwork(network, { distributions: { classes: { user: {} } } }),
      "unknown-name",
      '"users"',
    );
  });

  it("refuses a shape that contradicts a G/G/m model", () => {
    const model = { ...queue, arrivalScv: 1, serviceScv: 2 };
    expectError(
      () => simulateGgm(model, { distributions: { service: "constant" } }),
      "invalid-model",
      "serviceScv is 2",
    );
    const poisson = { ...model, poissonArrivals: true };
    expectError(
      () => simulateGgm(poisson, { distributions: { arrival: "lognormal" } }),
      "invalid-model",
      "poissonArrivals",
    );
  });
});
