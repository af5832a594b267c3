import { expectError, expectOk } from "@queuewise/oracles/assertions";
import { describe, expect, it } from "vitest";
import { simulateFiniteSource } from "../src/index.js";
import { expectAgreement, expectCovers, quick, shapes } from "./helpers.js";

const unlike = {
  servers: 2,
  sources: [
    { name: "quick", count: 3, meanThink: 2, meanService: 1 },
    { name: "slow", count: 2, meanThink: 5, meanService: 4 },
  ],
};
const alike = { servers: 2, sources: unlike.sources.map((source) => ({ ...source, meanService: 2 })) };

function expectFormula(model, options) {
  const result = expectOk(simulateFiniteSource(model, { ...quick, ...options }));
  const { analytic } = result;
  expectAgreement(result, analytic, [
    "utilization",
    "throughput",
    "meanInSystem",
    "meanInQueue",
    "meanWait",
    "meanResponse",
  ]);
  expectAgreement(result.distribution, analytic.distribution, [1, 2]);
  result.sources.forEach((source, index) => {
    expectAgreement(source, analytic.sources[index], ["thinkProbability", "throughput", "meanWait", "meanResponse"]);
  });
  expect(result.notes).toEqual([]);
  return result;
}

describe("the closed form holds whatever the think times", () => {
  it.each(shapes)("and the service times, under processor sharing: %j", (shape) => {
    expectFormula(unlike, { distributions: { think: shape, classes: { slow: { service: shape } } } });
  });

  it.each(["fcfs", "random-reallocation"])("under %s, where the mean service times are equal", (policy) => {
    for (const think of ["constant", { type: "lognormal", scv: 2 }])
      expectFormula(alike, { policy, distributions: { think } });
  });

  it("where jobs are turned away", () => {
    const result = expectFormula(
      { ...unlike, loss: true },
      { distributions: { service: { type: "erlang", stages: 4 } } },
    );
    expectAgreement(result, result.analytic, ["blockingProbability"]);
    expectAgreement(result.sources[1], result.analytic.sources[1], ["blockingProbability"]);
  });
});

describe("with unlike service times", () => {
  it("fcfs follows its own chain, from the model's discipline or from the policy", () => {
    expect(expectFormula({ ...unlike, discipline: "fcfs" }).analytic.method).toBe("markov-chain");
    expect(expectFormula({ ...unlike, discipline: "fcfs" }, { policy: "processor-sharing" }).run.policy).toBe(
      "processor-sharing",
    );
    const { notes } = simulateFiniteSource(unlike, {
      ...quick,
      policy: "fcfs",
      distributions: { think: "constant", service: shapes[1] },
    });
    expect(notes).toEqual([
      expect.stringContaining("exponential service"),
      expect.stringContaining("exponential think"),
    ]);
  });

  it("random reallocation follows its own chain, and not the closed form", () => {
    const sources = [1, 4].map((meanService) => ({ name: `takes ${meanService}`, meanThink: 1, meanService }));
    const result = simulateFiniteSource({ servers: 1, sources }, { ...quick, policy: "random-reallocation" });
    // The five states (none, either job alone, both with either served) have weights 7, 10, 16, 13 and 52 in 98.
    // The closed form gives 9/5.
    expectCovers(result.sources[0].meanResponse, 75 / 23);
    expectFormula(unlike, { policy: "random-reallocation" });
  });

  it("fcfs runs where its chain is too large", () => {
    const sources = Array.from({ length: 30 }, (_, index) => ({
      name: `job ${index}`,
      meanThink: 20,
      meanService: 1 + index / 30,
    }));
    const result = simulateFiniteSource({ servers: 2, sources, discipline: "fcfs" }, quick);
    expect(result).toMatchObject({ run: { policy: "fcfs" }, analytic: { discipline: "processor-sharing" } });
    expect(result.notes).toEqual([expect.stringContaining("too large")]);
  });
});

it("simulates the size that the targets lead to", () => {
  expect(expectFormula({ sources: unlike.sources, maxWait: 1 }).servers).toBe(3);
  const most = expectFormula({ ...unlike, maxPopulationOf: "quick", maxWait: 6 });
  expect(most.sources[0].count).toBe(most.analytic.maxPopulation);
  expect(simulateFiniteSource({ sources: unlike.sources, maxResponse: 1 }).status).toBe("infeasible");
});

it("has no wait at all with a server for each job", () => {
  expect(simulateFiniteSource({ ...unlike, servers: 5 }, quick).meanWait).toEqual({ estimate: 0, halfWidth: 0 });
});

it("leaves out a distribution that is too long", () => {
  const sources = [{ name: "users", count: 10_001, meanThink: 1e4, meanService: 0.5 }];
  expect(simulateFiniteSource({ servers: 1, sources }, { maxEvents: 1000 })).not.toHaveProperty("distribution");
});

it("lists the disciplines for an unknown policy", () => {
  expectError(
    () => simulateFiniteSource(unlike, { policy: "best-fit" }),
    "invalid-value",
    "processor-sharing, random-reallocation, fcfs",
  );
});
