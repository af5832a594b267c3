import { expect, it } from "vitest";
import { checkModel, simulate, solve } from "../src/index.js";

const queue = { arrivalRate: "90/min", meanService: "2s" };
const calls = [0.8, 0.3].map((arrivalRate, index) => ({ name: `class ${index}`, arrivalRate, meanService: 1 }));
const models = [
  {
    kind: "capacity",
    pools: [{ name: "m", resources: { cpu: "2" } }],
    classes: [{ name: "a", demand: { cpu: "500m" }, meanDuration: "1min", share: 1 }],
  },
  { kind: "mmm", ...queue, servers: 4 },
  { kind: "staffing", ...queue, maxWait: "1s" },
  { kind: "ggm", ...queue, servers: 4, arrivalScv: 0.5, serviceScv: 2 },
  { kind: "finite-source", servers: 1, sources: [{ name: "a", count: 3, meanThink: "5s", meanService: "1s" }] },
  { kind: "admission", classes: calls, policy: { type: "partition", limits: [3, null] } },
  { kind: "admission", classes: calls, optimize: { family: "any", maxResponse: 3, minThroughput: 0.1 } },
  {
    kind: "network",
    stations: [{ name: "cpu" }],
    classes: [{ name: "a", population: 2, meanThink: "1s", demands: { cpu: "1s" } }],
  },
];

it.each(models)("simulates $kind, beside what solve gives", async (model) => {
  const simulation = { seed: 4, maxEvents: "20000", timeLimit: null, precision: "5%" };
  const result = await simulate({ ...model, simulation }, { seed: 9 });
  expect(result).toMatchObject({ status: "ok", standing: "simulated", run: { seed: 9, events: 20_000 } });
  expect(result.analytic).toEqual(await solve({ ...model, simulation }));
});

it("refuses a scaling model by its kind", async () => {
  await expect(simulate({ kind: "scaling", ...queue, servers: 4 })).rejects.toMatchObject({
    code: "unsupported",
    path: ["kind"],
  });
});

it("reads distributions, and reports all faults in the settings at once", () => {
  const distributions = { service: "constant", classes: { a: { think: { type: "empirical", values: [1, 2] } } } };
  expect(checkModel({ ...models[4], simulation: { distributions } }).simulation).toEqual({ distributions });
  const simulation = {
    policy: "lifo",
    precision: 5,
    sead: 1,
    distributions: { service: "normal", think: { type: "gamma", scv: -1 } },
  };
  const faults = ["fcfs, first-fit", "such as 5%", '"seed"', "service must be one of exponential", "think.scv"];
  for (const fault of faults) expect(() => checkModel({ ...models[4], simulation })).toThrow(fault);
});
