import { expect, test } from "vitest";
import { solve } from "../../src/index.js";

const calls = { kind: "staffing", arrivalRate: "430/30min", meanService: "10min", targetWait: "1min" };

test("a call centre in its own units", async () => {
  const result = await solve({ ...calls, serviceLevel: "75%", shrinkage: "25%" });
  expect(result).toMatchObject({ status: "ok", servers: 150, headcount: 200 });
});

test.each([
  [{}, "needs a target"],
  [{ serviceLevel: 75 }, "75%"],
  [{ serviceLevel: 0.75, shrinkage: "100%" }, "shrinkage must be"],
  [{ serviceLevel: 0.75, servers: 3 }, "servers is an unknown field"],
])("%o is refused", async (rest, words) => {
  await expect(solve({ ...calls, ...rest })).rejects.toThrow(words);
});
