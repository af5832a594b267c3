import { expectError, expectOk } from "@queuewise/oracles/assertions";
import { expect, it } from "vitest";
import { simulateNetwork } from "../src/index.js";
import { expectAgreement, expectCovers, quick } from "./helpers.js";

const stations = [{ name: "cpu", servers: 2 }, { name: "disk" }, { name: "__proto__", type: "delay" }];
const times = (cpu, disk, away) =>
  Object.fromEntries([
    ["cpu", cpu],
    ["disk", disk],
    ["__proto__", away],
  ]);
const load = ["throughput", "utilization", "meanInSystem"];

function expectFormula(model, options = {}) {
  const result = expectOk(simulateNetwork(model, { ...quick, ...options }));
  const { analytic } = result;
  result.classes.forEach((one, index) =>
    expectAgreement(one, analytic.classes[index], ["throughput", "meanResponse", "meanInSystem"]),
  );
  result.stations.forEach((station, index) => {
    const solved = analytic.stations[index];
    expectAgreement(station, solved, load);
    station.classes.forEach((one, group) => expectAgreement(one, solved.classes[group], [...load, "meanResidence"]));
  });
  expect(result.notes).toEqual([]);
  return result;
}

const mixed = {
  stations,
  classes: [
    { name: "users", population: 4, meanThink: 2, demands: times(1, 0.4, 0.5) },
    { name: "feed", arrivalRate: 0.5, demands: times(0.5, 0, 1) },
  ],
};

it("agrees with a mixed network, whatever the service and think times", () => {
  expectFormula(mixed);
  expectFormula(mixed, { distributions: { service: { type: "lognormal", scv: 2 }, think: "constant" } });
});

it("agrees with speeds and processor pools", () => {
  const result = expectFormula({
    stations: [
      { name: "bus", speeds: [1, 1.5, 1.2] },
      { name: "web", processorPool: "cores" },
      { name: "db", processorPool: "cores" },
    ],
    processorPools: [{ name: "cores", processors: 2 }],
    classes: [
      { name: "a", population: 3, demands: { bus: 0.5, web: 1, db: 0.5 } },
      { name: "b", population: 2, meanThink: 1, demands: { bus: 1, db: 1 } },
    ],
  });
  expectAgreement(result.processorPools[0], result.analytic.processorPools[0], ["utilization", "meanInSystem"]);
});

const serviceTimes = { cpu: 0.3, disk: 0.2 };
const closed = { population: 3, meanThink: 1 };
const leaving = { entry: { cpu: 0.8, disk: 0.2 }, transitions: { cpu: { disk: 0.5, cpu: 0.1 }, disk: { cpu: 1 } } };
const circling = { transitions: { cpu: { disk: 0.6, cpu: 0.4 }, disk: { cpu: 1 } } };

it.each([
  { ...closed, visits: { cpu: 2.5 } },
  { ...closed, visits: { cpu: 0.5, disk: 0.25 } },
  { ...closed, visits: { cpu: 3, disk: 2 }, referenceStation: "disk" },
  { arrivalRate: 1, routing: leaving },
  { arrivalRate: 1, routing: { entry: { cpu: 1 }, transitions: { cpu: { disk: 0.5 } } } },
  { ...closed, routing: leaving },
  { ...closed, routing: leaving, referenceStation: "disk" },
  { ...closed, routing: circling },
  { ...closed, routing: circling, referenceStation: "disk" },
])("follows visits and routing: %j", (route) => {
  expectFormula({ stations: stations.slice(0, 2), classes: [{ name: "jobs", serviceTimes, ...route }] });
});

it("serves in order under fcfs", () => {
  expectFormula({ stations, classes: mixed.classes.slice(0, 1) }, { policy: "fcfs" });
  const classes = [0.2, 2].map((demand) => ({ name: `takes ${demand}`, arrivalRate: 0.25, demands: { cpu: demand } }));
  const result = simulateNetwork({ stations: [{ name: "cpu" }], classes }, { ...quick, policy: "fcfs" });
  // Pollaczek and Khinchine: both classes wait for Σ λ E[S²] / (2 (1 - ρ)).
  expectCovers(result.classes[0].meanResponse, 0.2 + (0.25 * (0.04 + 4)) / 0.45);
  expect(result.notes).toEqual([expect.stringContaining("assume processor sharing")]);
});

it("refuses speeds under fcfs by name", () => {
  const model = {
    stations: [{ name: "bus", speeds: [1, 2] }],
    classes: [{ name: "a", population: 2, demands: { bus: 1 } }],
  };
  expectError(() => simulateNetwork(model, { policy: "fcfs" }), "unsupported", "stations[0].speeds", '"bus"');
});

it("runs a network that is too large to solve", () => {
  const classes = Array.from({ length: 20 }, (_, index) => ({
    name: `c${index}`,
    population: 5,
    demands: { a: 1 + index / 1e6, b: 1 },
  }));
  const result = simulateNetwork({ stations: [{ name: "a" }, { name: "b" }], classes }, quick);
  // Two balanced stations with N jobs are each busy N / (N + 1) of the time.
  expectCovers(result.stations[0].utilization, 100 / 101);
  expect(result).not.toHaveProperty("analytic");
  expect(result.notes.at(-1)).toContain("too large to solve");
});

it("reports an overloaded station, and passes over an empty class", () => {
  const classes = [{ name: "feed", arrivalRate: 2, demands: { disk: 1 } }];
  expect(simulateNetwork({ stations, classes })).toMatchObject({ status: "unstable", bottleneck: "disk" });
  const result = simulateNetwork(
    { stations, classes: [{ ...mixed.classes[0], name: "none", population: 0 }, mixed.classes[0]] },
    quick,
  );
  expect(result.classes[0]).toEqual({
    name: "none",
    throughput: { estimate: 0, halfWidth: 0 },
    meanInSystem: { estimate: 0, halfWidth: 0 },
  });
  expect(result.run.endedBy).toBe("precision");
});
