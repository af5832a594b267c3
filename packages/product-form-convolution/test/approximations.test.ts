import { expectClose, relativeError } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  between,
  closed,
  closedNetworks,
  delay,
  eighths,
  listOf,
  mixedNetworks,
  network,
  solved,
  total,
} from "./models.js";

const methods = ["schweitzer", "linearizer"];

/** The textbook iteration for single servers, with Linearizer's changes of shares where they are given. */
function core(classes, jobs, changes?) {
  let lengths = classes.map(({ demands }) => demands.map(() => 0));
  for (let step = 0; step < 400; step++) {
    const old = lengths;
    lengths = classes.map(({ demands, meanThink }, r) => {
      const found = (k) =>
        total(
          jobs.map((count, s) =>
            count === 0 ? 0 : (count - Number(s === r)) * (old[s][k] / count + (changes?.[r][s][k] ?? 0)),
          ),
        );
      const times = demands.map((demand, k) => demand * (1 + found(k)));
      return times.map((time) => (jobs[r] * time) / (meanThink + total(times)));
    });
  }
  return lengths;
}

function linearizer(classes, jobs) {
  let [full, changes] = [core(classes, jobs), undefined];
  for (let round = 0; round < 3; round++) {
    changes = jobs.map((_, gone) => {
      const fewer = jobs.with(gone, jobs[gone] - 1);
      return core(classes, fewer, changes).map((row, s) =>
        row.map((length, k) => (fewer[s] ? length / fewer[s] - full[s][k] / jobs[s] : 0)),
      );
    });
    full = core(classes, jobs, changes);
  }
  return full;
}

test.each([
  ["schweitzer", core],
  ["linearizer", linearizer],
])("%s equals the textbook iteration on single servers", (method, textbook) => {
  const jobClass = fc.record({ population: between(2, 6), meanThink: eighths, demands: listOf(eighths, 3) });
  fc.assert(
    fc.property(listOf(jobClass, 1, 3), (classes) => {
      const result = solved(network([{}, {}, {}], classes, { method }));
      expect(result).toMatchObject({ standing: "approximate", method });
      for (const [r, lengths] of textbook(
        classes,
        classes.map(({ population }) => population),
      ).entries()) {
        for (const [k, length] of lengths.entries())
          expectClose(result.stations[k].classes[r].meanInSystem, length, 1e-9);
      }
    }),
    { numRuns: 10 },
  );
});

test.each(methods)("%s settles on every kind of network, and accounts for every job", (method) => {
  fc.assert(
    fc.property(
      fc.oneof(closedNetworks(), closedNetworks({ most: 1e9 }), mixedNetworks(), mixedNetworks(1e4)),
      (model) => {
        for (const [r, { meanInSystem, throughput }] of solved({ ...model, method }).classes.entries()) {
          const { population, meanThink = 0 } = model.classes[r];
          if (population !== undefined) expectClose(meanInSystem + throughput * meanThink, population, 1e-12);
        }
      },
    ),
    { numRuns: 100 },
  );
});

const twoClasses = [
  { population: 80, meanThink: 5, demands: [0.6, 0.02, 0.1] },
  { population: 40, meanThink: 8, demands: [1.1, 0.06, 0.3] },
];

test.each([
  ["servers", network([{ servers: 16 }, {}, { servers: 4 }], twoClasses), 0.05, 0.02],
  ["rising speeds", network([{ speeds: [1, 2, 2.9, 3.7, 4.4] }, {}, delay], twoClasses), 0.005, 0.005],
  ["falling speeds", network([{ servers: 64 }, {}, { speeds: [1, 1.9, 2.6, 3, 2.8, 2.6] }], twoClasses), 0.06, 0.06],
  [
    "open traffic",
    network(
      [{ servers: 16 }, {}, { speeds: [1, 3, 2.8] }],
      [...twoClasses, { arrivalRate: 2, demands: [3, 0.1, 0.2] }],
    ),
    0.03,
    0.03,
  ],
])("with %s, throughputs and utilisations are near the exact ones", (_, model, ...budgets) => {
  const figures = ({ classes, stations }) => [
    ...classes.map((one) => one.throughput),
    ...stations.map((one) => one.utilization),
  ];
  const exact = figures(solved(model));
  for (const [index, method] of methods.entries()) {
    const errors = figures(solved({ ...model, method })).map((figure, at) => relativeError(figure, exact[at]));
    expect(Math.max(...errors)).toBeLessThan(budgets[index]);
  }
});

test.each(methods)("%s settles where a few jobs break a tie between bottlenecks", (method) => {
  const classes = [
    { population: 2e8, demands: [1, 1] },
    { population: 200, meanThink: 2e5, demands: [1, 0] },
  ];
  const { stations } = solved(network([{}, {}], classes, { method }));
  expectClose(stations[0].utilization, 1, 1e-6);
  expect(stations[0].meanInSystem).toBeGreaterThan(50 * stations[1].meanInSystem);
});

test("far past saturation, the other stations see a Poisson stream", () => {
  const { stations } = solved(closed([{}, { servers: 2 }], [1, 1], 1e12, { method: "schweitzer" }));
  // M/M/2 at half load holds 4/3 jobs.
  expectClose(stations[1].meanInSystem, 4 / 3, 1e-9);
});

test("an approximate curve has 50 points and no constants", () => {
  const { curve, classes } = solved(closed([{}, {}], [1, 2], 1e6, { method: "schweitzer", curve: true }));
  expect(curve.points).toHaveLength(50);
  expect(curve.points[49]).toEqual({
    population: 1e6,
    throughput: classes[0].throughput,
    meanResponse: classes[0].meanResponse,
  });
});

test.each(methods)("the largest population by %s is the last on its own curve to meet the target", (method) => {
  const jobClass = { population: 1, meanThink: 10, maxResponse: 2.69, demands: [1, 0.5] };
  const { classes, curve, standing } = solved(network([{}, {}], [jobClass], { method, curve: { population: 12 } }));
  const responseAt = (population) =>
    solved(network([{}, {}], [{ ...jobClass, population }], { method })).classes[0].meanResponse;
  expect(standing).toBe("approximate");
  expect(classes[0].maxPopulation).toBe(curve.points.findIndex(({ meanResponse }) => meanResponse > 2.69));
  expectClose(curve.points[8].meanResponse, responseAt(9), 1e-14);
});

test.each(methods)("%s is exact for a lone job, for a lone station that slows, and for delays", (method) => {
  const [lone] = solved(closed([{ speeds: [2, 1] }, {}], [1, 1], 1, { method })).stations;
  expectClose(lone.utilization, 1 / 3, 1e-13);
  expectClose(solved(closed([{ speeds: [4, 1, 3, 2] }], [1], 3, { method })).classes[0].throughput, 3, 1e-13);
  expect(solved(closed([{ type: "delay" }], [2], 3, { method }))).toMatchObject({
    method,
    classes: [{ throughput: 1.5 }],
  });
});

test.each(methods)("%s takes speeds of 1, 2, 2 for two servers", (method) => {
  const throughputWith = (station) => solved(closed([station, {}], [2, 1], 5, { method })).classes[0].throughput;
  expectClose(throughputWith({ speeds: [1, 2, 2] }), throughputWith({ servers: 2 }), 1e-13);
});
