import { expectClose, expectError } from "@queuewise/oracles/assertions";
import { expect, test } from "vitest";
import { expectChainMeetsPaper, solve, sourcesOf, worstError } from "./models.js";

const timeout = 120_000;

test("20,000 jobs in groups beside single ones equal whole-number arithmetic", { timeout }, () => {
  expect(worstError(sourcesOf([3, 1, 12_000], [1, 1, 8000], [1, 4096], [4096, 1]), 7100)).toBeLessThan(1e-12);
});

test("two huge groups that differ in the last digit act as one", { timeout }, () => {
  const split = solve({ servers: 100_500, sources: sourcesOf([9, 1, 4e5], [9, 1 + Number.EPSILON, 6e5]) });
  const whole = solve({ servers: 100_500, sources: sourcesOf([9, 1, 1e6]) });
  for (const source of split.sources) expectClose(source.meanWait, whole.meanWait, 1e-12);
  expectClose(split.distribution[90_000], whole.distribution[90_000], 1e-11);
});

test.each([1, 2, 3, 6])("the chain for seven jobs on %i servers meets the product form", { timeout }, (servers) => {
  const equal = sourcesOf([1, 1], [2, 1], [3, 1], [50, 1], [2 ** -20, 1], [7, 1], [2 ** 20, 1]);
  expectChainMeetsPaper(equal, servers);
});

test("a chain that leaves too many states for the dense matrix is refused", { timeout }, () => {
  const sources = sourcesOf(...Array.from({ length: 14 }, (_, job) => [1, 1 + job]));
  expectError(() => solve({ servers: 13, sources, discipline: "fcfs" }), "too-large", "closely linked");
});
