import { expect, it } from "vitest";
import {
  simulateAdmission,
  simulateCapacity,
  simulateFiniteSource,
  simulateMmm,
  simulateNetwork,
} from "../src/index.js";
import { twoCpus } from "./helpers.js";

const seeds = 200;
const lognormal = { service: { type: "lognormal", scv: 2 } };

// Each runs to a precision, as users do, so that the stopping rule is tested too. The values are textbook ones.
const cases = [
  ["M/M/1 mean wait", 1, (options) => simulateMmm({ arrivalRate: 0.5, meanService: 1, servers: 1 }, options).meanWait],
  [
    "M/M/1 mean wait at 90% load, to an event limit",
    9,
    ({ seed }) => simulateMmm({ arrivalRate: 0.9, meanService: 1, servers: 1 }, { seed, maxEvents: 300_000 }).meanWait,
  ],
  [
    "M/G/1 mean wait",
    1.5,
    (options) =>
      simulateMmm({ arrivalRate: 0.5, meanService: 1, servers: 1 }, { ...options, distributions: lognormal }).meanWait,
  ],
  [
    "Erlang B",
    2 / 5,
    (options) => simulateMmm({ arrivalRate: 2, meanService: 1, servers: 2, capacity: 2 }, options).blockingProbability,
  ],
  [
    "M/M/1 response percentile",
    2 * Math.LN10,
    ({ seed }) =>
      simulateMmm({ arrivalRate: 0.5, meanService: 1, servers: 1, percentiles: [0.9] }, { seed, maxEvents: 20_000 })
        .percentiles[0].response,
  ],
  [
    "machine repair",
    3 / 2,
    (options) =>
      simulateFiniteSource(
        { servers: 1, sources: [{ name: "machines", count: 2, meanThink: 1, meanService: 1 }] },
        options,
      ).meanResponse,
  ],
  [
    "admission",
    3 / 2,
    (options) =>
      simulateAdmission(
        { classes: [{ name: "calls", arrivalRate: 1, meanService: 1 }], policy: { type: "partition", limits: [2] } },
        { ...options, distributions: lognormal },
      ).classes[0].meanResponse,
  ],
  [
    "balanced network",
    3 / 4,
    (options) =>
      simulateNetwork(
        {
          stations: [{ name: "a" }, { name: "b" }],
          classes: [{ name: "jobs", population: 3, demands: { a: 1, b: 1 } }],
        },
        options,
      ).classes[0].throughput,
  ],
  ["fcfs limit", 8 / 7, (options) => simulateCapacity(twoCpus, options).maxArrivalRate],
  [
    "max-weight limit",
    4 / 3,
    (options) => simulateCapacity(twoCpus, { ...options, policy: "max-weight" }).maxArrivalRate,
  ],
];

it("the intervals cover known values about 95% of the time", () => {
  const shares = cases.map(([name, value, simulate], index) => {
    const figures = Array.from({ length: seeds }, (_, seed) =>
      simulate({ seed: index * seeds + seed, precision: 0.05 }),
    );
    const share = figures.filter(({ estimate, halfWidth }) => Math.abs(estimate - value) <= halfWidth).length / seeds;
    // The standard deviation of one share is 0.015, and of their mean 0.005.
    expect(share, name).toBeGreaterThanOrEqual(0.9);
    return share;
  });
  const overall = shares.reduce((total, share) => total + share) / shares.length;
  expect(overall).toBeGreaterThan(0.935);
  expect(overall).toBeLessThan(0.965);
});
