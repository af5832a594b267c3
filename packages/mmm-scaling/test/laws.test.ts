import { expectClose } from "@queuewise/oracles/assertions";
import { followArrival, preciseShares } from "@queuewise/oracles/birth-death";
import fc from "fast-check";
import { expect, test } from "vitest";
import { between, smallQueues, solved } from "./solved.js";

test("the service level and the tails equal those of an arrival followed through the chain", () => {
  fc.assert(
    fc.property(smallQueues, between(0.001, 1), (queue, time) => {
      const { serviceLevel, tails } = solved({ ...queue, targetWait: time, tails: [time] });
      const expected = preciseShares(queue, time);
      expectClose(serviceLevel, expected.serviceLevel, 1e-12);
      expectClose(tails[0].wait, expected.wait, 1e-12);
      expectClose(tails[0].response, expected.response, 1e-12);
      expect(tails[0].time).toBe(time);
    }),
    { numRuns: 20 },
  );
});

test.each([
  { arrivalRate: 1, servers: 4 },
  { arrivalRate: 2.5, servers: 3, capacity: 12 },
  { arrivalRate: 3, servers: 1, capacity: 2 },
  { arrivalRate: 9, servers: 2, capacity: 20, meanPatience: 3 },
])("percentiles are precise at both ends for %o", (queue) => {
  for (const { p, wait, response } of solved({ ...queue, percentiles: [1e-9, 0.99, 1 - 2 ** -40] }).percentiles) {
    const { done, inService, waitingToBeServed } = followArrival(queue, response);
    expectClose(done / (inService + waitingToBeServed), p / (1 - p), 1e-12);
    if (p > 0.5) expectClose(preciseShares(queue, wait).wait, 1 - p, 1e-12);
  }
});

test("a percentile of the wait is 0 up to the share that does not wait", () => {
  const { percentiles } = solved({ arrivalRate: 0.5, servers: 1, percentiles: [0, 0.4, 0.75] });
  expect(percentiles[0]).toEqual({ p: 0, wait: 0, response: 0 });
  expect(percentiles[1].wait).toBe(0);
  // In M/M/1 the response is exponential, and so is the wait of those who wait.
  expectClose(percentiles[2].wait, 2 * Math.LN2, 1e-15);
  expectClose(percentiles[2].response, 4 * Math.LN2, 1e-15);
});

test.each([0, 1e-15, -1e-15, 1e-9, -1e-9, 1e-4])("the response is smooth where the drain rate is 1 + %d", (gap) => {
  const queue = { arrivalRate: 1 - gap, servers: 2 };
  expectClose(solved({ ...queue, tails: [3] }).tails[0].response, preciseShares(queue, 3).response, 1e-14);
});

test.each([{}, { capacity: 6 }, { meanPatience: 2 }])("no job outlasts the longest time with %o", (rest) => {
  const result = solved({
    arrivalRate: 1.8,
    meanService: 0.5,
    servers: 1,
    tails: [0, 1e308],
    targetWait: 1e308,
    ...rest,
  });
  expectClose(result.tails[0].wait, result.waitProbability, 1e-14);
  expect(result.tails[0].response).toBe(1);
  expect(result.tails[1]).toEqual({ time: 1e308, wait: 0, response: 0 });
  expectClose(result.serviceLevel, 1 - result.blockingProbability - result.abandonProbability, 1e-14);
});
