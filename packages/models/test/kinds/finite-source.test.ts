import { solveFiniteSource } from "@queuewise/finite-source";
import { expect, test } from "vitest";
import { solve } from "../../src/index.js";

const kind = "finite-source";
const web = { name: "web", count: 5, meanThink: 120, meanService: 0.5 };

test("times and targets take units", async () => {
  const written = { ...web, meanThink: "2min", meanService: "500ms", maxWait: "1ms", maxResponse: null };
  const rest = { discipline: "fcfs", sets: [{ web: 2 }] };
  const wanted = solveFiniteSource({ ...rest, sources: [{ ...web, maxWait: 0.001 }] });
  expect(await solve({ kind, ...rest, sources: [written] })).toMatchObject(wanted);
});

test("loss and the most members are reachable", async () => {
  const model = { servers: 2, loss: true, maxPopulationOf: "web", sources: [web] };
  const wanted = solveFiniteSource({ ...model, maxBlockingProbability: 0.01 });
  expect(await solve({ kind, ...model, maxBlockingProbability: "1%" })).toMatchObject(wanted);
});

test.each([
  [{ sources: [] }, "sources"],
  [{ sources: [web, web] }, "web"],
  [{ sources: [{ ...web, meanThink: "0s" }] }, "meanThink"],
  [{ discipline: "fifo" }, "fcfs"],
  [{ maxPopulationOf: "wbe", maxWait: 1 }, 'did you mean "web"'],
  [{ sets: [{ wbe: 1 }] }, 'did you mean "web"'],
])("%j is refused", async (change, words) => {
  await expect(solve({ kind, servers: 1, sources: [web], ...change })).rejects.toThrow(words);
});
