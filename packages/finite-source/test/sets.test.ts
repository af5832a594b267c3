import { expectClose } from "@queuewise/oracles/assertions";
import { subsetLaw } from "@queuewise/oracles/finite-source";
import { expect, test } from "vitest";
import { solve, sourcesOf } from "./models.js";

test.each([false, true])("every set has the probability (3.5) or (3.6), with loss %s", (loss) => {
  const sources = sourcesOf([4, 1], [2, 0.5], [1, 2 ** 40], [2 ** 40, 1], [1, 3], [2, 7]);
  const law = subsetLaw(sources, 2, loss);
  const sets = law.map(({ present }) => Object.fromEntries(present.map((job) => [`s${job}`, 1])));
  const { setProbabilities } = solve({ servers: 2, sources, sets, loss });
  law.forEach(({ probability }, index) => expectClose(setProbabilities[index], probability, 1e-14));
});

test("the ways to split a number between two large groups add up to its probability", () => {
  const sets = Array.from({ length: 1001 }, (_, s0) => ({ s0, s1: 1000 - s0 }));
  const result = solve({ servers: 800, sources: sourcesOf([4, 1, 3000], [9, 1, 2000]), sets });
  const total = result.setProbabilities.reduce((sum, probability) => sum + probability);
  expectClose(total, result.distribution[1000], 1e-13);
});

test("weights far past the range of a double still give a probability", () => {
  const result = solve({ servers: 1, sources: sourcesOf([1, 1e90, 500]), sets: [{ s0: 500 }, { s0: 499 }, {}] });
  expectClose(result.setProbabilities[0], 1, 1e-14);
  expectClose(result.setProbabilities[1], 1e-90, 1e-14);
  expect(result.setProbabilities[2]).toBe(0);
});

test("any name will do", () => {
  const sources = [{ name: "__proto__", meanThink: 3, meanService: 1 }];
  const { setProbabilities } = solve({ servers: 1, sources, sets: [JSON.parse('{"__proto__": 1}')] });
  expectClose(setProbabilities[0], 0.25, 1e-15);
});

test.each(["processor-sharing", "fcfs"])(
  "under %s, more members than a sized group has are never there",
  (discipline) => {
    const model = { servers: 2, sources: sourcesOf([1, 1], [1, 2]), maxPopulationOf: "s0", maxWait: 0.3, discipline };
    expect(solve({ ...model, sets: [{ s0: 50 }] }).setProbabilities).toEqual([0]);
  },
);
