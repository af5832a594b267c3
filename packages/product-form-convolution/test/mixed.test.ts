import { expectClose } from "@queuewise/oracles/assertions";
import { convolveDirectly } from "@queuewise/oracles/network-convolution";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solveNetwork } from "../src/index.js";
import { delay, mixedNetworks, network, pool, pooled, solved, total } from "./models.js";

const open = (station, arrivalRate, rest = {}) => network([station], [{ arrivalRate, demands: [1] }], rest);

test("open and mixed networks equal the product form summed term by term", () => {
  fc.assert(
    fc.property(mixedNetworks(), (model) => {
      const result = solved({ ...model, distribution: true });
      const { throughputs, jobs } = convolveDirectly(model);
      for (const [r, { throughput }] of result.classes.entries()) expectClose(throughput, throughputs[r], 1e-13);
      for (const [k, { classes, distribution, meanInSystem, utilization }] of result.stations.entries()) {
        for (const [r, part] of classes.entries()) expectClose(part.meanInSystem, jobs[r][k], 1e-13);
        expectClose(total(distribution.map((probability, n) => n * probability)), meanInSystem, 1e-13);
        if (model.stations[k].speeds) expectClose(utilization, total(distribution.slice(1)), 1e-13);
      }
    }),
    { numRuns: 40 },
  );
});

test("M/M/1 has a geometric distribution, and a delay a Poisson one", () => {
  const [queue] = solved(open({}, 0.5, { distribution: true })).stations;
  expect(queue.distribution.length).toBeGreaterThan(58);
  expect(queue.distribution.length).toBeLessThan(66);
  for (const [n, probability] of queue.distribution.entries()) expectClose(probability, 2 ** -(n + 1), 1e-15);
  expectClose(
    solved(open(delay, 2, { distribution: true })).stations[0].distribution[3],
    (Math.exp(-2) * 8) / 6,
    1e-15,
  );
});

test("a pool's stations split its open and closed jobs by their demands", () => {
  const classes = (a, b) => [
    { arrivalRate: 0.25, demands: a },
    { population: 3, meanThink: 2, demands: b },
  ];
  const split = solved(network([pooled, pooled], classes([1, 3], [2, 1]), { ...pool(2), distribution: true }));
  const [whole] = solved(network([{ servers: 2 }], classes([4], [3]), { distribution: true })).stations;
  const [first] = split.stations;
  expectClose(first.meanInSystem, whole.classes[0].meanInSystem / 4 + (whole.classes[1].meanInSystem * 2) / 3, 1e-14);
  expectClose(total(first.distribution.map((probability, n) => n * probability)), first.meanInSystem, 1e-14);
  expect(split.processorPools[0]).toMatchObject({ name: "p", distribution: whole.distribution });
  expectClose(split.processorPools[0].utilization, whole.utilization, 1e-15);
  expectClose(split.processorPools[0].meanInSystem, whole.meanInSystem, 1e-15);
});

test("an open class of rate 0 has the response of one more job", () => {
  const model = network(
    [{ servers: 2 }],
    [
      { population: 2, demands: [1] },
      { arrivalRate: 0, demands: [4] },
    ],
  );
  expect(solved(model).classes[1]).toMatchObject({ throughput: 0, meanInSystem: 0, meanResponse: 6 });
});

test("servers far beyond the load cost nothing", () => {
  expect(solved(open({ servers: 1e15 }, 1e9)).stations[0]).toMatchObject({ meanInSystem: 1e9, utilization: 1e-6 });
});

test("speeds that swing beyond the range of a double are followed", () => {
  const speeds = [...new Array(400).fill(10), ...new Array(399).fill(0.1), 2];
  const model = open({ speeds }, 1);
  expectClose(solved(model).stations[0].meanInSystem, convolveDirectly(model).jobs[0][0], 1e-12);
});

test("each open class has the rate at which it would fill a station", () => {
  const classes = [
    [1, 0.5, 1],
    [0, 0.25, 1],
    [0, 0, 1],
  ].map((demands) => ({ arrivalRate: 1, demands }));
  const result = solved(network([{ servers: 2 }, {}, delay], classes));
  expect(result.classes.map(({ maxArrivalRate }) => maxArrivalRate)).toEqual([1.5, 2, null]);
});

test("an overload names the worst station and what would mend it", () => {
  expect(solveNetwork(network([{}, { servers: 2 }], [{ arrivalRate: 2, demands: [1, 2.5] }]))).toEqual({
    status: "unstable",
    reason:
      '"b" is overloaded: arrivals bring it 250% of the work that it can do. It needs at least 6 servers, or arrival rates below 40% of these.',
    bottleneck: "b",
    offeredLoad: 5,
    serversNeeded: 6,
    maxLoadFactor: 0.4,
  });
  expect(solveNetwork(open(pooled, 2, pool(2))).reason).toContain("3 processors");
  const thrashing = solveNetwork(open({ speeds: [5, 1] }, 2));
  expect(thrashing.reason).toContain("a last speed above 2");
  expect(thrashing).not.toHaveProperty("servers");
});

test("decimals that sum to the full speed overload it", () => {
  const classes = [0.7, 0.2, 0.1].map((arrivalRate) => ({ arrivalRate, demands: [1] }));
  expect(solveNetwork(network([{}], classes))).toMatchObject({
    status: "unstable",
    serversNeeded: 2,
    maxLoadFactor: 1,
  });
  expect(solveNetwork(open({}, 1 - 1e-14)).status).toBe("ok");
});
