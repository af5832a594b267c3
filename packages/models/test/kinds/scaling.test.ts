import { solveScaling } from "@queuewise/mmm-scaling";
import { expect, test } from "vitest";
import { solve } from "../../src/index.js";

const queue = { kind: "scaling", arrivalRate: 2, meanService: 0.5, servers: 2 };

test("every field takes its units and reaches the maths", async () => {
  const model = { ...queue, splits: [4], scales: [{ load: 2, speed: 3 }], growth: [10] };
  const link = { name: "link", servers: 2 };
  const channels = [{ ...link, arrivalRate: "60/min", meanService: "100ms" }];
  expect(await solve({ ...model, maxResponse: "250ms", channels })).toEqual(
    solveScaling({ ...model, maxResponse: 0.25, channels: [{ ...link, arrivalRate: 1, meanService: 0.1 }] }),
  );
});

test("a factor of 0 is refused by name", async () => {
  await expect(solve({ ...queue, scales: [{ load: 1, speed: 0 }] })).rejects.toThrow("scales[0].speed must be");
});
