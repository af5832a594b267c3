import { expectError } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solveFiniteSource } from "../src/index.js";
import { solve, sourcesOf } from "./models.js";

const sources = sourcesOf([10, 1, 30], [5, 4, 3]);
const withFirst = (change, list = sources) => list.with(0, { ...list[0], ...change });
const firstFrom1 = (holds) => {
  let value = 1;
  while (!holds(value)) value++;
  return value;
};
const cases = [
  ["maxResponse", "meanResponse", 4.5, {}],
  ["maxWait", "meanWait", 0.05, {}],
  ["maxBlockingProbability", "blockingProbability", 0.01, { loss: true }],
];

test.each(cases)("the fewest servers for %s are those that a scan finds", (target, figure, most, rest) => {
  const at = (servers) => solve({ ...rest, servers, sources });
  const servers = firstFrom1((count) => at(count).sources.every((source) => source[figure] <= most));
  const result = solve({ ...rest, sources, [target]: most });
  expect(result).toMatchObject({ ...at(servers), serversNeeded: servers, meetsTargets: true });
  expect(result).not.toHaveProperty("stopped");
});

test.each(cases)("the most members for %s are those that a scan finds", (target, figure, most, rest) => {
  const at = (count) => solve({ ...rest, servers: 8, sources: withFirst({ count }) });
  const count = firstFrom1((members) => at(members).sources.some((source) => source[figure] > most)) - 1;
  const result = solve({ ...rest, servers: 8, sources, [target]: most, maxPopulationOf: "s0" });
  expect(result).toMatchObject({ ...at(count), maxPopulation: count, meetsTargets: true });
});

test("a named job's target is met, and missed with one server fewer", () => {
  const property = fc.property(fc.double({ min: 1e-9, max: 40, noNaN: true }), (maxWait) => {
    const { servers, sources: measures } = solve({ sources: withFirst({ maxWait }) });
    expect(measures[0].meanWait).toBeLessThanOrEqual(maxWait);
    expect(measures[1]).not.toHaveProperty("meetsTargets");
    const fewer = servers === 1 ? Infinity : solve({ servers: servers - 1, sources }).sources[0].meanWait;
    expect(fewer).toBeGreaterThan(maxWait);
  });
  fc.assert(property, { numRuns: 30 });
});

test("a source's own target, or null, takes the place of the model's", () => {
  const second = solve({ sources: sources.with(1, { ...sources[1], maxWait: 0.01 }) }).servers;
  const reversed = [sources[1], sources[0]];
  expect(solve({ sources: withFirst({ maxWait: null }), maxWait: 0.01, maxResponse: null }).servers).toBe(second);
  expect(solve({ sources: withFirst({ maxWait: 9 }, reversed), maxWait: 0.01 }).servers).toBeLessThan(second);
});

test("given servers are judged against the targets", () => {
  const { servers } = solve({ sources, maxWait: 0.5 });
  const short = solve({ servers: servers - 1, sources, maxWait: 0.5 });
  expect(short).toMatchObject({ servers: servers - 1, meetsTargets: false, serversNeeded: servers });
  expect(short.sources.map((source) => source.meetsTargets)).toEqual([true, false]);
  const hopeless = solve({ servers, sources, maxResponse: 2 });
  expect(hopeless.meetsTargets).toBe(false);
  expect(hopeless).not.toHaveProperty("serversNeeded");
});

test.each([
  [0.1, 0.15, 0.05],
  [0.7, 1.05, 0.35],
  [2.2, 3.3, 1.1],
])("a target met to the digit is met (time %d)", (time, maxResponse, maxWait) => {
  // Two jobs that think as long as they are served wait half that time on one server.
  const pair = sourcesOf([time, time, 2]);
  expect(solve({ sources: pair, maxResponse, maxWait }).servers).toBe(1);
  expect(solve({ sources: pair, maxResponse: maxResponse * (1 - 1e-10) }).servers).toBe(2);
  expect(solve({ sources: pair, maxWait: maxWait * (1 - 1e-10) }).servers).toBe(2);
});

test.each([{ maxWait: 0 }, { maxResponse: 1 }, { loss: true, maxBlockingProbability: 0 }])(
  "%o takes a server for every job, though the figure underflows long before",
  (target) => {
    const rare = sourcesOf([1e6, 1, 500]);
    expect(solve({ ...target, sources: rare }).servers).toBe(500);
    expect(solve({ ...target, sources: rare, servers: 300, maxPopulationOf: "s0" }).maxPopulation).toBe(300);
  },
);

test.each([
  [{ maxResponse: 2 }, 'Even with a server for every job, "s1" has a mean response of 4, past maxResponse 2; relax'],
  [{ maxWait: 0.1, servers: 1, maxPopulationOf: "s0" }, 'Even with one member of "s0", "s0" has a mean wait of '],
  [{ loss: true, maxBlockingProbability: 0.1, servers: 1, maxPopulationOf: "s0" }, "blocking probability of 0.705882"],
])("%o is infeasible", (question, words) => {
  const result = solveFiniteSource({ ...question, sources: withFirst({ meanThink: 1e9 }) });
  expect(result).toEqual({ status: "infeasible", reason: expect.stringContaining(words) });
});

test("first come, first served is sized by its own chain", () => {
  const model = { sources: sourcesOf([10, 1, 3], [10, 20]), discipline: "fcfs" };
  const servers = firstFrom1((count) => solve({ ...model, servers: count }).sources[0].meanWait <= 3);
  expect(solve({ ...model, sources: withFirst({ maxWait: 3 }, model.sources) }).servers).toBe(servers);
  expect(solve({ sources: withFirst({ maxWait: 3 }, model.sources) }).servers).toBeLessThan(servers);
});

test("a chain past the limit is an error only where it decides the answer", () => {
  const model = { servers: 190, sources: sourcesOf([1, 9], [1, 8]), discipline: "fcfs", maxPopulationOf: "s0" };
  expect(solve({ ...model, maxWait: 0 }).maxPopulation).toBe(189);
  expectError(() => solve({ ...model, servers: 300, maxWait: 1 }), "too-large", "200 jobs");
  const farApart = sourcesOf([1, 9], [1, 1e40]);
  expectError(() => solve({ ...model, sources: farApart, maxWait: 1 }), "out-of-range", "1e30");
});

test("targets that still hold at the limit are an error", () => {
  const model = { servers: 5, sources: sourcesOf([1e12, 1]), maxPopulationOf: "s0", maxWait: 1 };
  expectError(() => solve(model), "too-large", "maxPopulationOf", "10,000,000");
});

test("progress brackets the answer, and a stopped search still meets the targets", () => {
  const model = { sources, maxWait: 0.05 };
  const reports = [];
  const { servers } = solve(model, { onProgress: (progress) => reports.push(progress) });
  expect(reports.every(({ lower, upper }) => lower <= servers && servers <= upper)).toBe(true);
  expect(reports.at(-1)).toEqual({ stage: "fewest servers", lower: servers, upper: servers });
  const signal = { aborted: false };
  const stopped = solve(model, { signal, onProgress: () => (signal.aborted = true) });
  expect(stopped).toMatchObject({ stopped: "aborted", servers: reports[0].upper, meetsTargets: true });
});

test("a blocking target met to the digit is met", () => {
  // Of two like jobs that think as long as they are served, each finds the one server busy half the time.
  const serversFor = (most) =>
    solve({ sources: sourcesOf([1, 1, 2]), loss: true, maxBlockingProbability: most }).servers;
  expect([serversFor(0.5), serversFor(0.499)]).toEqual([1, 2]);
});

test("a target on one source alone judges the given servers", () => {
  const result = solve({ servers: 1, sources: withFirst({ maxWait: 0 }, sourcesOf([1, 1], [1, 2])) });
  expect(result).toMatchObject({ meetsTargets: false, serversNeeded: 2 });
});

test("the count given for the sized source has no bearing on the answer", () => {
  const model = { servers: 3, sources: sourcesOf([1, 1, 1e7 - 1], [1, 2]), maxPopulationOf: "s0", maxWait: 0 };
  expect(solve(model).maxPopulation).toBe(2);
});
