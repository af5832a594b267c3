import { relativeError } from "@queuewise/oracles/assertions";
import { convolveDirectly } from "@queuewise/oracles/network-convolution";
import { expect, test } from "vitest";
import { closed, delay, network, solved } from "./models.js";

const thrashing = { speeds: [1, 1.9, 2.7, 3.3, 3.6, 3.1, 2.2, 1.4] };
const closedClasses = (...classes) => classes.map(([population, ...demands]) => ({ population, demands }));
const mixed = (stations, population, demands, openDemands) =>
  network(stations, [
    { population, demands },
    { arrivalRate: 1, demands: openDemands },
  ]);

const regions = [
  [
    "light load",
    5e-15,
    [
      closed([{ servers: 8 }, {}, delay], [0.3, 0.01, 1e4], 60),
      closed([{}, delay], [1e-9, 1e9], 1000),
      mixed([{ servers: 4 }, thrashing, delay], 20, [0.1, 0.2, 1e3], [1e-8, 1e-3, 0]),
    ],
  ],
  [
    "near saturation",
    2e-14,
    [
      closed([{ servers: 64 }, delay], [1, 30], 2000),
      closed([{ servers: 16 }, { servers: 3 }, {}], [1.6, 0.3, 0.1], 120),
      closed([{}, {}], [0.1, 0.1001], 3000),
      mixed([{ servers: 4 }, delay], 3, [0.3, 7], [3.96, 0]),
      network([{ servers: 2000 }], [{ arrivalRate: 1980, demands: [1] }]),
    ],
  ],
  [
    "overload",
    5e-15,
    [
      closed([{ servers: 16 }, {}, delay], [1, 0.05, 2], 150),
      closed([thrashing, delay], [0.3, 20], 500),
      network([{ servers: 16 }, thrashing], closedClasses([60, 1.1, 0.02], [50, 0.3, 0.09])),
      mixed([{ servers: 8 }, thrashing], 60, [1, 0.05], [2, 0.3]),
    ],
  ],
  [
    "very large",
    2e-14,
    [
      closed([{}, delay], [0.001, 10], 10_000),
      closed([{ servers: 3000 }, delay], [0.3, 0.7], 10_000),
      network([{ servers: 12 }, delay], closedClasses([20, 0.3, 1], [18, 0.7, 3], [16, 1.3, 2])),
    ],
  ],
  [
    "widely spread scales",
    5e-15,
    [
      closed([{ servers: 4 }, {}, thrashing], [1e140, 1e-140, 1], 40),
      closed([{}, {}, delay], [1e-150, 1e-20, 1e-290], 40),
      closed([{ speeds: [1e-100, 1e100, 1e-50, 1] }, { servers: 2 }], [1, 3], 30),
      network([{ servers: 3 }, {}], closedClasses([20, 1e100, 1e-100], [20, 1e-90, 1e-70])),
    ],
  ],
];

test.each(regions)("%s: throughputs and queue lengths are within %d of 160-bit arithmetic", (_, budget, models) => {
  const errors = models.flatMap((model) => {
    const [result, { throughputs, jobs }] = [solved(model), convolveDirectly(model)];
    return result.classes.flatMap(({ throughput }, r) => [
      relativeError(throughput, throughputs[r]),
      ...result.stations.map(({ classes }, k) => relativeError(classes[r].meanInSystem, jobs[r][k])),
    ]);
  });
  expect(Math.max(...errors)).toBeLessThan(budget);
});

test("a million jobs on equal stations share them equally", () => {
  // A balanced network's throughput is N / (N + stations - 1) over the demand.
  const { classes, stations } = solved(closed([{}, {}, {}], [0.1, 0.1, 0.1], 1e6));
  expect(relativeError(classes[0].throughput, 1e7 / (1e6 + 2))).toBeLessThan(1e-14);
  expect(relativeError(stations[1].meanInSystem, 1e6 / 3)).toBeLessThan(1e-14);
});

test("a distribution keeps its far tail", () => {
  // Two single servers give a cut-off geometric distribution.
  const { distribution } = solved(closed([{}, {}], [1, 2], 2000, { distribution: true })).stations[0];
  expect(distribution).toHaveLength(2001);
  expect(relativeError(distribution[1000], 2 ** -1001)).toBeLessThan(1e-13);
});
