// Queues too large to sum, against the laws that they follow in the limit.
import { expectClose } from "@queuewise/oracles/assertions";
import { expect, test } from "vitest";
import { solved } from "./solved.js";

const asked = { targetWait: 0.4, percentiles: [0.9], tails: [2] };
/** The standard normal law at 1. */
const oneSigma = 0.8413447460685429;

function expectSame(result, expected, tolerance) {
  for (const field of ["utilization", "meanResponse", "meanInSystem", "serviceLevel"]) {
    expectClose(result[field], expected[field], tolerance, field);
  }
  expectClose(result.percentiles[0].response, expected.percentiles[0].response, tolerance);
  expectClose(result.tails[0].response, expected.tails[0].response, tolerance);
}

test.each([
  { meanPatience: 1e30 },
  { meanPatience: 1e300 },
  { capacity: 1e15 },
  { capacity: 1e15, meanPatience: 1e40 },
])("a stable queue with %o is Erlang C", (rest) => {
  for (const arrivalRate of [2, 2.999_999]) {
    const queue = { arrivalRate, servers: 3, ...asked };
    expectSame(solved({ ...queue, ...rest }), solved(queue), 1e-12);
  }
});

test.each([1e-20, 1e-300])("a patience of %d gives Erlang B", (meanPatience) => {
  const queue = { arrivalRate: 5, servers: 3, ...asked };
  const [result, loss] = [solved({ ...queue, meanPatience }), solved({ ...queue, waitingRoom: 0 })];
  expectSame(result, loss, 1e-14);
  expectClose(result.abandonProbability, loss.blockingProbability, 1e-14);
  expectClose(result.percentiles[0].wait, meanPatience * Math.log(loss.blockingProbability / 0.1), 1e-13);
});

test.each([1e6, 1e14])("where patience equals service, %d erlangs leave as many jobs present", (arrivalRate) => {
  for (const servers of [1, arrivalRate / 2, arrivalRate]) {
    expectClose(solved({ arrivalRate, servers, meanPatience: 1 }).meanInSystem, arrivalRate, 1e-13);
  }
});

test.each([1e16, 1e40, 1e300])("in overload, a patience of %d gives the fluid limit", (meanPatience) => {
  const result = solved({ arrivalRate: 6, servers: 4, meanPatience, percentiles: [0.2], targetWait: meanPatience });
  expectClose(result.meanInQueue, 2 * meanPatience, 1e-13);
  expectClose(result.abandonProbability, 1 / 3, 1e-13);
  expectClose(result.serviceLevel, 2 / 3, 1e-13);
  expectClose(result.meanWaitServed, meanPatience * Math.log(1.5), 1e-13);
  expectClose(result.percentiles[0].wait, -meanPatience * Math.log(0.8), 1e-13);
  expectClose(result.percentiles[0].response, meanPatience * Math.log(1.5), 1e-7);
});

test("at full load, very long patience gives a half-normal wait", () => {
  const result = solved({ arrivalRate: 4, servers: 4, meanPatience: 1e40, percentiles: [2 * oneSigma - 1] });
  expectClose(result.meanWait, 0.5e20 * Math.sqrt(2 / Math.PI), 1e-13);
  expectClose(result.percentiles[0].wait, 0.5e20, 1e-13);
});

test.each([1e6, 1e9, 1e15])("at full load, all of %d places are equally likely", (capacity) => {
  const result = solved({ arrivalRate: 1, servers: 1, capacity, targetWait: capacity / 4, percentiles: [0.5] });
  expectClose(result.meanInSystem, capacity / 2, 1e-13);
  expectClose(result.blockingProbability, 1 / (capacity + 1), 1e-14);
  expectClose(result.serviceLevel, (capacity / 4 + 1) / (capacity + 1), 1e-13);
  expectClose(result.percentiles[0].response, capacity / 2, 1e-13);
});

test.each([1e9, 1e15])("a room of %d that fills before enough jobs give up", (waitingRoom) => {
  // A full room loses 1 job in a unit of time to impatience and 1 to service, of the 3 that arrive.
  const result = solved({ arrivalRate: 3, servers: 1, waitingRoom, meanPatience: waitingRoom });
  const tolerance = 2 / waitingRoom + 2e-15 * Math.sqrt(waitingRoom);
  expectClose(result.blockingProbability, 1 / 3, 2 * tolerance);
  expectClose(result.abandonProbability, 1 / 3, tolerance);
  expectClose(result.meanWaitServed, waitingRoom * Math.LN2, tolerance);
});

test.each([1e9, 1e15])("in overload, a room of %d is nearly full and the wait is normal", (capacity) => {
  const result = solved({ arrivalRate: 3, servers: 1, capacity, percentiles: [oneSigma] });
  expectClose(result.utilization, 1, 1e-15);
  expect(result.utilization).toBeLessThanOrEqual(1);
  expectClose(result.blockingProbability, 2 / 3, 1e-14);
  expectClose(result.meanResponse, capacity - 0.5, 1e-14);
  expectClose(result.meanInSystem, capacity - 0.5, 1e-14);
  expectClose(result.percentiles[0].response - result.meanResponse, Math.sqrt(capacity), 1e-6);
});
