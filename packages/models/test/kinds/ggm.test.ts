import { solveGgm } from "@queuewise/ggm-bounds";
import { expect, test } from "vitest";
import { solve } from "../../src/index.js";

const queue = { kind: "ggm", arrivalRate: 2, meanService: 1, servers: 3, arrivalScv: 1, serviceScv: 1 };

test("every field takes its units and reaches the maths", async () => {
  const model = { ...queue, poissonArrivals: true, exponentialService: false, scale: 2, maxResponse: null };
  const given = { maxWait: "100ms", targetWait: "1min", percentiles: ["99%"], curve: ["60/min"] };
  expect(await solve({ ...model, ...given })).toEqual(
    solveGgm({ ...model, maxWait: 0.1, targetWait: 60, percentiles: [0.99], curve: [1] }),
  );
});

test.each([
  [{ serviceScv: -1 }, "serviceScv must be"],
  [{ arrivalScv: 2, poissonArrivals: true }, "arrivalScv must be 1"],
])("%o is refused by name", async (rest, words) => {
  await expect(solve({ ...queue, ...rest })).rejects.toThrow(words);
});
