import { expectClose } from "@queuewise/oracles/assertions";
import { exactErlangC, exactStates, preciseFigures } from "@queuewise/oracles/birth-death";
import { sum } from "@queuewise/oracles/exact";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solveMmm } from "../src/index.js";
import { between, smallQueues, solved } from "./solved.js";

test("M/M/1 at half load, by hand", () => {
  expect(solved({ arrivalRate: 0.25, meanService: 2, servers: 1 })).toStrictEqual({
    status: "ok",
    standing: "exact",
    offeredLoad: 0.5,
    utilization: 0.5,
    throughput: 0.25,
    waitProbability: 0.5,
    meanWait: 2,
    meanResponse: 4,
    meanInQueue: 0.5,
    meanInSystem: 1,
    blockingProbability: 0,
    abandonProbability: 0,
  });
});

test("every mean equals the sum over the states", () => {
  fc.assert(
    fc.property(smallQueues, (queue) => {
      const result = solved(queue);
      for (const [field, value] of Object.entries(preciseFigures(queue)))
        expectClose(result[field], value, 1e-13, field);
    }),
  );
});

test("a change of the unit of time changes the times and the rates alone", () => {
  fc.assert(
    fc.property(smallQueues, between(1e-100, 1e100), (queue, unit) => {
      const plain = solved({ ...queue, targetWait: 0.5, percentiles: [0.9], tails: [1] });
      const other = solved({
        ...queue,
        arrivalRate: queue.arrivalRate / unit,
        meanService: unit,
        meanPatience: queue.meanPatience && queue.meanPatience * unit,
        targetWait: 0.5 * unit,
        percentiles: [0.9],
        tails: [unit],
      });
      expectClose(other.meanWait, plain.meanWait * unit, 1e-12);
      expectClose(other.meanResponse, (plain.meanWaitServed ?? plain.meanWait) * unit + unit, 1e-12);
      expectClose((other.meanWaitServed ?? 0) / unit, plain.meanWaitServed ?? 0, 1e-12);
      expectClose(other.throughput, plain.throughput / unit, 1e-12);
      expectClose(other.serviceLevel, plain.serviceLevel, 1e-12);
      expectClose(other.percentiles[0].wait, plain.percentiles[0].wait * unit, 1e-10);
      expectClose(other.percentiles[0].response, plain.percentiles[0].response * unit, 1e-12);
      expectClose(other.tails[0].wait, plain.tails[0].wait, 1e-12);
      expectClose(other.tails[0].response, plain.tails[0].response, 1e-12);
    }),
    { numRuns: 15 },
  );
});

test("the distribution with a capacity is the exact one", () => {
  for (const queue of [
    { arrivalRate: 7, servers: 3, capacity: 20, meanPatience: 2 },
    { arrivalRate: 7, servers: 3, capacity: 9 },
    { arrivalRate: 3, servers: 3, capacity: 9 },
    { arrivalRate: 0.001, servers: 3, capacity: 12 },
  ]) {
    const { distribution } = solved({ ...queue, distribution: true });
    expect(distribution).toHaveLength(queue.capacity + 1);
    exactStates(queue).forEach((probability, jobs) => expectClose(distribution[jobs], probability, 1e-14));
  }
});

test("the distribution without one is Kleinrock's (3), and ends where nothing is left", () => {
  const { distribution } = solved({ arrivalRate: 150, servers: 200, distribution: true });
  const expected = exactErlangC(200, 150);
  expected.distribution.forEach((probability, jobs) => expectClose(distribution[jobs], probability, 1e-14));
  expectClose(distribution[230], expected.distribution[200].mul(3n ** 30n).div(4n ** 30n), 1e-14);
  expect(3 * distribution.at(-1)).toBeLessThan(1e-16);
  expect(distribution.at(-1)).toBeGreaterThan(1e-19);
  // (18): the utilisation is the mean share of the servers that are busy.
  const busy = sum(expected.distribution.slice(0, 200).map((probability, jobs) => probability.mul(jobs, 200)));
  expect(busy.add(expected.waitProbability).toFraction()).toBe("3/4");
});

test("a distribution far from 0 does not overflow", () => {
  const { distribution } = solved({ arrivalRate: 3, servers: 1, capacity: 5000, distribution: true });
  expectClose(distribution[5000], 2 / 3, 1e-15);
  const impatient = solved({ arrivalRate: 5000, servers: 1, meanPatience: 1, distribution: true });
  expectClose(impatient.distribution[5000], (1 - 1 / 60_000) / Math.sqrt(2 * Math.PI * 5000), 1e-9);
});

test("M/M/∞ has no wait, and a Poisson number of jobs", () => {
  const result = solved({ arrivalRate: 1.5, meanService: 2, servers: null, distribution: true, percentiles: [0.5] });
  expect(result).toMatchObject({ utilization: 0, meanWait: 0, meanResponse: 2, meanInSystem: 3, throughput: 1.5 });
  expectClose(result.distribution[4], (Math.exp(-3) * 81) / 24, 1e-14);
  expectClose(result.percentiles[0].response, 2 * Math.LN2, 1e-15);
});

test("a waiting room is the capacity less the servers, and null is no limit", () => {
  const queue = { arrivalRate: 2, servers: 3 };
  expect(solved({ ...queue, waitingRoom: 4 })).toEqual(solved({ ...queue, capacity: 7 }));
  expect(solved({ ...queue, waitingRoom: 0 })).toEqual(solved({ ...queue, capacity: 3 }));
  const nulls = { capacity: null, waitingRoom: null, meanPatience: null, maxWait: null };
  expect(solved({ ...queue, ...nulls })).toStrictEqual(solved(queue));
});

test.each([{}, { capacity: 2 }, { meanPatience: 1 }])("an arrival rate of 0 is fine with %o", (rest) => {
  const result = solved({ arrivalRate: -0, servers: 2, targetWait: 0, distribution: true, ...rest });
  expect(result).toMatchObject({ offeredLoad: 0, throughput: 0, meanWait: 0, meanResponse: 1, serviceLevel: 1 });
  expect(result.distribution[0]).toBe(1);
});

test.each([
  [0.07, 640, 14, 45],
  [4, 1, 4, 5],
  [0.29, 100, 29, 30],
])("%d × %d overloads %d servers, and needs %d", (arrivalRate, meanService, servers, serversNeeded) => {
  expect(solveMmm({ arrivalRate, meanService, servers })).toEqual({
    status: "unstable",
    reason: expect.stringContaining(`needs at least ${serversNeeded} servers, not ${servers}`),
    offeredLoad: arrivalRate * meanService,
    serversNeeded,
  });
});

test("a curve has the figures at each stable rate", () => {
  const queue = { servers: 2, targetWait: 1 };
  const { curve } = solved({ ...queue, arrivalRate: 1, curve: [0.5, 2, 1.5] });
  expect(curve.map((point) => point.arrivalRate)).toEqual([0.5, 1.5]);
  const { arrivalRate, ...figures } = curve[1];
  expect(solved({ ...queue, arrivalRate })).toEqual({ status: "ok", standing: "exact", ...figures });
});
