import { relativeError } from "@queuewise/oracles/assertions";
import { exactErlangC } from "@queuewise/oracles/birth-death";
import { exact } from "@queuewise/oracles/exact";
import { constantServiceWait } from "@queuewise/oracles/general-queue";
import { expect, test } from "vitest";
import { queue, solved } from "./solved.js";

// Each queue is [servers, utilisation].
const regions = {
  "light load": [
    [2, 1e-6],
    [3, 0.1],
    [10, 0.25],
    [100, 0.5],
  ],
  "near saturation": [
    [2, 0.95],
    [4, 0.9],
    [100, 0.984375],
    [10_000, 1 - 2 ** -8],
  ],
  "very large": [
    [1000, 0.5],
    [1e5, 0.96875],
    [1e6, 1 - 2 ** -10],
  ],
};
const budgets = { "light load": 1e-13, "near saturation": 1e-12, "very large": 1e-11 };

test.each(Object.entries(regions))("%s: the estimate is exact for M/D/m, M/M/m and M/G/1", (region, sizes) => {
  const errors = sizes.flatMap(([servers, utilization]) => {
    const estimate = (...values) => solved(queue(...values)).meanWait.estimate;
    const [load, share] = [servers * utilization, exact(utilization)];
    const found = [
      relativeError(estimate(servers, utilization, 1, 0), constantServiceWait(load, servers)),
      ...[0, 0.5, 1e6].map((scv) =>
        relativeError(estimate(1, utilization, 1, scv), share.mul(exact(1 + scv)).div(share.neg().add(1).mul(2))),
      ),
    ];
    if (servers > 100) return found;
    const markov = exactErlangC(servers, load).waitProbability.div(exact(load).neg().add(servers));
    return [...found, relativeError(estimate(servers, utilization, 1, 1), markov)];
  });
  expect(Math.max(...errors)).toBeLessThanOrEqual(budgets[region]);
});

test("at the edge of saturation M/D/m waits half as long as M/M/m", () => {
  const wait = (scv) => solved(queue(7, 1 - 1e-13, 1, scv)).meanWait.estimate;
  expect(relativeError(wait(0), wait(1) / 2)).toBeLessThanOrEqual(1e-12);
});
