import { solveMmm } from "@queuewise/mmm-scaling";
import { expect, test } from "vitest";
import { solve } from "../../src/index.js";

const queue = { kind: "mmm", arrivalRate: 2, meanService: 1, servers: 3 };

test("every field takes its units and reaches the maths", async () => {
  const result = await solve({
    ...queue,
    arrivalRate: "120/min",
    meanService: "500ms",
    waitingRoom: 4,
    meanPatience: "1min",
    targetWait: "100ms",
    serviceLevel: "80%",
    maxWait: "1s",
    maxResponse: "2s",
    percentileTargets: [{ p: "99%", maxWait: "3s", maxResponse: null }],
    maxBlockingProbability: "1%",
    maxAbandonProbability: "2%",
    maxUtilization: "90%",
    percentiles: ["99.9%"],
    tails: ["250ms"],
    distribution: true,
    curve: ["60/min"],
  });
  const targets = { serviceLevel: 0.8, maxWait: 1, maxResponse: 2, percentileTargets: [{ p: 0.99, maxWait: 3 }] };
  const shares = { maxBlockingProbability: 0.01, maxAbandonProbability: 0.02, maxUtilization: 0.9 };
  const asked = { targetWait: 0.1, percentiles: [0.999], tails: [0.25], distribution: true, curve: [1] };
  const plain = { ...queue, meanService: 0.5, capacity: 7, meanPatience: 60 };
  expect(result).toEqual(solveMmm({ ...plain, ...targets, ...shares, ...asked }));
});

test("null is no limit", async () => {
  const nulls = { capacity: null, waitingRoom: null, meanPatience: null, maxWait: null, serviceLevel: null };
  expect(await solve({ ...queue, ...nulls })).toEqual(await solve(queue));
  expect(await solve({ ...queue, servers: null })).toMatchObject({ meanWait: 0, meanInSystem: 2 });
});

test.each([
  [{ arrivalRate: NaN }, "arrivalRate"],
  [{ arrivalRate: -1 }, "arrivalRate"],
  [{ servers: 2.5 }, "servers"],
  [{ percentiles: [1] }, "percentiles[0]"],
  [{ capacity: 2 }, "capacity"],
  [{ distribution: "yes" }, "distribution"],
])("%o is refused by name", async (rest, field) => {
  await expect(solve({ ...queue, ...rest })).rejects.toThrow(`${field} must be`);
});
