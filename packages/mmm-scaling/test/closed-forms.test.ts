import { expectClose } from "@queuewise/oracles/assertions";
import { expect, test } from "vitest";
import { solveStaffing } from "../src/index.js";
import { solved } from "./solved.js";

// With a load of 1, room for one to wait, and patience equal to service, the states weigh 1, 1 and 1/2.
const impatient = { arrivalRate: 0.1, meanService: 10, servers: 1, capacity: 2, meanPatience: 10 };

test("a queue that both blocks and loses jobs, by hand", () => {
  const result = solved(impatient);
  const wanted = {
    utilization: 3 / 5,
    throughput: 3 / 50,
    blockingProbability: 1 / 5,
    abandonProbability: 1 / 5,
    meanWait: 5 / 2,
    meanWaitServed: 5 / 3,
  };
  for (const [field, value] of Object.entries(wanted)) expectClose(result[field], value, 1e-14, field);
  expect(result).not.toHaveProperty("distribution");
});

test("a target on the wait is in the model's unit of time", () => {
  expect([2.5, 2.49].map((maxWait) => solved({ ...impatient, maxWait }).meetsTargets)).toEqual([true, false]);
});

test.each([1e-20, 3, 1e14])("M/M/1/1 at a load of %d serves one job in 1 + load, to the last digits", (load) => {
  const result = solved({ arrivalRate: load, servers: 1, capacity: 1, targetWait: 0 });
  expectClose(result.serviceLevel, 1 / (1 + load), 1e-15);
  expectClose(result.throughput, load / (1 + load), 1e-15);
});

test.each([
  [0.5, 900],
  [1 - 2 ** -14, 30_000],
  [2, 1000],
])("M/M/2 at a utilisation of %d with room for %d blocks by the geometric series", (ratio, waitingRoom) => {
  const allBusy = 2 * ratio ** 2;
  const total = 1 + 2 * ratio + (allBusy * (1 - ratio ** (waitingRoom + 1))) / (1 - ratio);
  const { blockingProbability } = solved({ arrivalRate: 2 * ratio, servers: 2, waitingRoom });
  expectClose(blockingProbability, (allBusy * ratio ** waitingRoom) / total, 1e-12);
});

test("where patience equals service the distribution is Poisson, in overload too", () => {
  const { distribution } = solved({ arrivalRate: 4000, servers: 2000, meanPatience: 1, distribution: true });
  // Stirling's series for the probability of the mean.
  expectClose(distribution[4000], Math.exp(-1 / 48_000) / Math.sqrt(2 * Math.PI * 4000), 1e-12);
});

test("a distribution without a capacity leaves out less than 1e-16", () => {
  const { distribution } = solved({ arrivalRate: 0.99, servers: 1, distribution: true });
  expect(0.99 ** distribution.length).toBeLessThan(1e-16);
});

test.each([1e-300, 1e3])("endless servers of time %d can take any rate", (meanService) => {
  expect(solved({ arrivalRate: 1, meanService, servers: null, maxWait: 0 }).maxArrivalRate).toBeNull();
});

test("a loss system never serves everyone, though its blocking underflows", () => {
  const model = { arrivalRate: 1, servers: 1000, waitingRoom: 0, targetWait: 0, serviceLevel: 1 };
  expect(solved(model)).toMatchObject({ blockingProbability: 0, meetsTargets: false });
});

test("with no servers, only a rate of 0 is on the curve", () => {
  const result = solveStaffing({ arrivalRate: 0, meanService: 1, maxWait: 1, curve: [0.5, 0] });
  expect(result).toMatchObject({ servers: 0, curve: [{ arrivalRate: 0 }] });
});
