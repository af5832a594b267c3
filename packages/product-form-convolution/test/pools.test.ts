import { expectClose, expectError, expectOk } from "@queuewise/oracles/assertions";
import { exact, sum } from "@queuewise/oracles/exact";
import { solveChain } from "@queuewise/oracles/markov-chain";
import { speedOf } from "@queuewise/oracles/network-states";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solveSubnetwork } from "../src/index.js";
import {
  between,
  closed,
  eighths,
  listOf,
  pool,
  pooled,
  solved,
  throughputOf,
  total,
  unpooledStation,
} from "./models.js";

const series = [
  [0, 1, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
  [1, 0, 0, 0],
];
const parallel = [
  [0, 0, 0, 1],
  [0, 0, 0, 1],
  [0, 0, 0, 1],
  [0.25, 0.25, 0.5, 0],
];

function chainOf(matrix, times, population, speed) {
  return solveChain([population, ...times.slice(1).map(() => 0)], (jobs) =>
    matrix.flatMap((row, from) =>
      jobs[from] === 0
        ? []
        : row.map((share, to) => [
            jobs.map((count, k) => count - Number(k === from) + Number(k === to)),
            speed(from, jobs).mul(exact(share)).div(exact(times[from])),
          ]),
    ),
  );
}

test.each([
  ["series", series],
  ["parallel", parallel],
])("a pool of three queues in %s equals the solved Markov chain", (_, matrix) => {
  fc.assert(
    fc.property(listOf(eighths, 4), between(1, 3), (times, processors) => {
      const byName = (values) => Object.fromEntries(values.map((value, k) => ["abcd"[k], value]));
      const jobClass = {
        serviceTimes: byName(times),
        routing: { transitions: byName(matrix.map(byName)) },
        referenceStation: "d",
      };
      const model = {
        ...closed([pooled, pooled, pooled, {}], [], 0, pool(processors, { states: true })),
        classes: [{ name: "A", population: 3, ...jobClass }],
      };
      const chain = chainOf(matrix, times, 3, (k, jobs) => speedOf(model, k, jobs));
      const { classes, stations, processorPools } = solved(model);
      const mean = (of) => sum(chain.map(({ state, probability }) => probability.mul(of(state))));
      expectClose(classes[0].throughput, mean((jobs) => Math.min(1, jobs[3])).div(exact(times[3])), 1e-14);
      for (const [k, { meanInSystem }] of stations.entries())
        expectClose(
          meanInSystem,
          mean((jobs) => jobs[k]),
          1e-14,
        );
      expect(processorPools[0].states).toHaveLength(chain.length);
      for (const { jobs, probability, processors: shares } of processorPools[0].states) {
        const { state, probability: expected } = chain.find(
          ({ state: [a, b, c] }) => a === jobs.a && b === jobs.b && c === jobs.c,
        );
        expectClose(probability, expected, 1e-14);
        expectClose(shares.b, jobs.b === 0 ? 0 : speedOf(model, 1, state), 1e-15);
      }
    }),
    { numRuns: 5 },
  );
});

test("a pool's states leave out its unvisited stations", () => {
  const { states } = solved(closed([pooled, pooled], [0, 1], 1, pool(1, { states: true }))).processorPools[0];
  expect(states.map(({ jobs, probability }) => [jobs, probability])).toEqual([
    [{ b: 0 }, 0],
    [{ b: 1 }, 1],
  ]);
});

test("speeds that meet (5-1) give the Markov chain's probabilities and throughput", () => {
  // Ratios of any one function meet the condition.
  const balance = ([m, n]) => 1 + m * m + 3 * n + m * n;
  const speeds = ([m, n]) => [balance([m - 1, n]) / balance([m, n]), balance([m, n - 1]) / balance([m, n])];
  const result = expectOk(solveSubnetwork({ demands: [0.5, 2], population: 4, speeds }));
  const chain = chainOf(
    [
      [0, 1],
      [1, 0],
    ],
    [0.5, 2],
    4,
    (k, jobs) => exact(speeds(jobs)[k]),
  );
  expect(result).toMatchObject({
    standing: "exact",
    states: { length: 15 },
    equivalent: { demand: 2.5, speeds: { length: 4 } },
  });
  for (const { state, probability } of chain) {
    expectClose(result.states.find(({ jobs }) => String(jobs) === String(state)).probability, probability, 1e-14);
  }
  const flow = sum(
    chain.map(({ state, probability }) => probability.mul(exact(state[1] > 0 ? speeds(state)[1] / 2 : 0))),
  );
  expectClose(result.equivalent.speeds[3] / 2.5, flow, 1e-14);
});

test("speeds that break (5-1) are shown where they do", () => {
  const evenly = (jobs) => jobs.map(() => 1 / jobs.filter((count) => count > 0).length);
  expect(solveSubnetwork({ demands: [1, 1], population: 2, speeds: evenly }).status).toBe("ok");
  expect(solveSubnetwork({ demands: [1, 1, 1], population: 3, speeds: evenly })).toEqual({
    status: "infeasible",
    reason:
      "The speeds are not locally balanced with jobs (2, 1, 0): a job fewer at station 1 multiplies station 0's speed by 2, but the other way round the factor is 1.",
    jobs: [2, 1, 0],
    stations: [0, 1],
  });
});

test("a subnetwork's input is checked", () => {
  const refuses = (change, ...expected) =>
    expectError(
      () => solveSubnetwork({ demands: [1, 1], population: 2, speeds: () => [1, 1], ...change }),
      ...expected,
    );
  refuses({ speeds: [1] }, "invalid-value", "speeds must be a function");
  refuses({ speeds: ([m]) => [1, m] }, "invalid-value", 'speeds[1] of "state (0, 1)"');
  refuses({ speeds: () => [1] }, "invalid-value", "speeds of", "at least 2");
  refuses({ demands: [1, 0] }, "invalid-value", "demands[1]");
  refuses({ demands: [] }, "invalid-value", "demands");
  refuses({ population: 0 }, "invalid-value", "population");
  refuses({ population: 1000 }, "too-large", "1,003,002 job counts", "fewer jobs");
  refuses({ rates: 1 }, "unknown-field", "rates");
});

function splitsOf(units, parts) {
  if (parts === 1) return [[units]];
  return Array.from({ length: units - parts + 1 }, (_, n) =>
    splitsOf(units - n - 1, parts - 1).map((rest) => [n + 1, ...rest]),
  ).flat();
}

test("the best fixed split is the best of all splits", () => {
  fc.assert(
    fc.property(
      listOf(eighths, 1, 4),
      unpooledStation,
      eighths,
      between(4, 9),
      between(1, 12),
      (demands, other, time, processors, jobs) => {
        const asSplit = (split) =>
          throughputOf(closed([other, ...split.map((servers) => ({ servers }))], [time, ...demands], jobs));
        const model = closed(
          [other, ...demands.map(() => pooled)],
          [time, ...demands],
          jobs,
          pool(processors, { fixedSplit: true }),
        );
        const { classes, processorPools } = solved(model);
        const { fixedSplit } = processorPools[0];
        expectClose(fixedSplit.throughput, Math.max(...splitsOf(processors, demands.length).map(asSplit)), 2e-12);
        expectClose(asSplit(Object.values(fixedSplit.processors)), fixedSplit.throughput, 1e-14);
        expect(total(Object.values(fixedSplit.processors))).toBe(processors);
        expectClose(fixedSplit.switchingGain, classes[0].throughput / fixedSplit.throughput, 1e-14);
        expect(fixedSplit).not.toHaveProperty("stopped");
      },
    ),
    { numRuns: 60 },
  );
});

test("processors that don't go round are split in tenths, or in the step asked for", () => {
  const splitOf = (fixedSplit) =>
    solved(closed([pooled, pooled, pooled], [1, 0, 9], 1, pool(1, { fixedSplit }))).processorPools[0].fixedSplit;
  // One job takes 1/x + 9/(1 - x), which is least at x = 1/4.
  expect(splitOf({ step: 0.05 })).toMatchObject({
    processors: { a: 0.25, b: 0, c: 0.75 },
    step: 0.05,
    throughput: 1 / 16,
  });
  expect(splitOf(true)).toMatchObject({ processors: { a: 0.3, c: 0.7 }, step: 0.1 });
});

test("the search reports progress, and says when it was stopped", () => {
  const model = closed([pooled, pooled, pooled], [1, 2, 30], 5, pool(12, { fixedSplit: true }));
  const reports = [];
  const best = solved(model, { onProgress: (progress) => reports.push(progress) }).processorPools[0].fixedSplit;
  const stopped = solved(model, { signal: { aborted: true } }).processorPools[0].fixedSplit;
  expect(stopped.stopped).toBe("aborted");
  expect(total(Object.values(stopped.processors))).toBe(12);
  expect(stopped.throughput).toBeLessThan(best.throughput);
  expect(reports.at(-1)).toEqual({ stage: "searching fixed splits", lower: best.throughput });
});
