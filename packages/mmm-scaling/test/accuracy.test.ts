import { relativeError } from "@queuewise/oracles/assertions";
import { preciseFigures, preciseShares } from "@queuewise/oracles/birth-death";
import { expect, test } from "vitest";
import { erlangB, erlangC } from "../src/index.js";
import { solved } from "./solved.js";

// Each queue is [servers, load, room, patience, times at which to compare the laws].
const none = undefined;
const regions = {
  "light load": {
    budget: 1e-13,
    queues: [
      [1, 0.001, none, none, [0.001, 1, 200]],
      [100, 10, none, none, [0.1, 30]],
      [20, 2, 30, none, [0.01, 2, 50]],
      [8, 1.5, none, 0.5, [0.2, 3]],
      [10_000, 7000, none, none, [0.001]],
    ],
  },
  "near saturation": {
    budget: 1e-12,
    queues: [
      [10, 9.9, none, none, []],
      [50, 50, 200, none, [0.5, 4, 9]],
      [30, 29.9, 100, 40, [1, 5]],
      [10_000, 9990, 300, 1, [0.01, 0.1]],
      [3, 3, 25_000, none, []],
      [1, 1, none, 1e7, []],
    ],
  },
  overload: {
    budget: 1e-12,
    queues: [
      [1, 3, 100, none, [50, 100, 300]],
      [100, 120, none, 0.75, [0.01, 0.15, 1]],
      [2, 20, 250, none, [100, 130]],
      [5, 100, 280, 4, [9, 12]],
      [20, 60, none, 100, []],
      [4, 4.125, 30_000, 1e6, []],
    ],
  },
  "very large": {
    budget: 1e-12,
    queues: [
      [1e6, 998_000, 5000, none, []],
      [1e6, 1_001_000, none, 3, []],
      [2e5, 190_000, none, none, []],
      [2e5, 2e5, 100, 1, [1e-4]],
    ],
  },
  "widely spread scales": {
    budget: 1e-12,
    queues: [
      [3, 2, none, 1e-12, [1e-12, 1e-11]],
      [3, 2, none, 1e12, [1, 10]],
      [6, 3e8, 60, 2 ** -8, [1e-4, 0.02]],
      [2, 1e15, 30, none, [1, 15]],
      [1, 1e9, none, 1e-6, []],
      [2, 1e-30, 3, 1, [1]],
    ],
  },
};

function errorsOf([servers, arrivalRate, room, meanPatience, times]) {
  const queue = { servers, arrivalRate, meanPatience, capacity: room && servers + room };
  const result = solved(queue);
  const means = Object.entries(preciseFigures(queue)).map(([field, value]) => relativeError(result[field], value));
  const shares = times.flatMap((time) => {
    const { serviceLevel, tails } = solved({ ...queue, targetWait: time, tails: [time] });
    const found = { serviceLevel, ...tails[0] };
    return Object.entries(preciseShares(queue, time)).map(([field, value]) => relativeError(found[field], value));
  });
  return [...means, ...shares];
}

test.each(Object.entries(regions))("%s: every figure is within its budget of 1200-bit sums", (_, region) => {
  expect(Math.max(...region.queues.flatMap(errorsOf))).toBeLessThanOrEqual(region.budget);
});

test.each([
  [10_000, [-30, -3, 0, 3, 100], 1e-14],
  [100_001, [-30, -1, 0, 1.9, 2.1, 9.4, 9.6], 2e-13],
  [10_000_000, [-3], 1e-14],
])("Erlang B and C for %d servers", (servers, spreads, budget) => {
  const errors = spreads.flatMap((spread) => {
    const load = Math.round(servers + spread * Math.sqrt(servers));
    const blocking = preciseFigures({ servers, arrivalRate: load, capacity: servers }).blockingProbability;
    const waiting = Math.min(1, (servers * blocking) / (servers - load + load * blocking));
    return [relativeError(erlangB(servers, load), blocking), relativeError(erlangC(servers, load), waiting)];
  });
  expect(Math.max(...errors)).toBeLessThanOrEqual(budget);
});
