import { expectClose } from "@queuewise/oracles/assertions";
import { subsetLaw } from "@queuewise/oracles/finite-source";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectLaw, jobsOf, solve, sourcesOf } from "./models.js";

const expectPaper = (sources, servers) => expectLaw({ servers, sources }, subsetLaw(jobsOf(sources), servers), 1e-14);

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])("%i different jobs equal the paper's subset sums", (size) => {
  const sources = sourcesOf(...Array.from({ length: size }, (_, job) => [2 + ((job * 7) % 11), (job + 1) / 4]));
  expectPaper(sources, Math.ceil(size / 3));
});

test("random groups, with ratios across 24 orders of magnitude, equal the paper's subset sums", () => {
  const time = fc.tuple(fc.integer({ min: 1, max: 7 }), fc.integer({ min: -20, max: 20 })).map(([m, e]) => m * 2 ** e);
  const rows = fc.array(fc.tuple(time, time, fc.integer({ min: 1, max: 2 })), { minLength: 1, maxLength: 3 });
  const property = fc.property(rows, fc.integer({ min: 1, max: 6 }), (some, r) => expectPaper(sourcesOf(...some), r));
  fc.assert(property, { numRuns: 40 });
});

test.each([1, 2, 3, 4])("a job that is hardly ever present has its measures on %i servers", (servers) => {
  expectPaper(sourcesOf([1, 2 ** 100], [2 ** 100, 1], [1, 2 ** 99], [1, 1], [2 ** 200, 1]), servers);
});

test("a rare job's wait survives where its product with the job's presence would underflow", () => {
  // The wait needs all three others at the servers: (2^-300)^3 / 3, to first order.
  const { sources } = solve({ servers: 3, sources: sourcesOf([2 ** 300, 1, 3], [2 ** 330, 1]) });
  expectClose(sources[1].meanWait, 2 ** -900 / 3, 1e-14);
});

test("two like jobs on one server give the whole result, as worked by hand", () => {
  // The weights of 0, 1 and 2 jobs are 1, 2 and 2.
  const near = (value) => expect.closeTo(value, 14);
  const times = { meanWait: near(1), meanResponse: near(3) };
  expect(solve({ servers: 1, sources: sourcesOf([2, 2, 2]) })).toStrictEqual({
    ...{ status: "ok", standing: "exact", method: "product-form", discipline: "processor-sharing", servers: 1 },
    ...{ population: 2, utilization: near(0.8), throughput: near(0.4), meanInSystem: near(1.2), ...times },
    meanInQueue: near(0.4),
    sources: [
      {
        name: "s0",
        count: 2,
        thinkProbability: near(0.4),
        inSystemProbability: near(0.6),
        throughput: near(0.2),
        ...times,
      },
    ],
    distribution: [0.2, 0.4, 0.4],
  });
});

test.each([3e5, 1e15])("with %d servers nobody waits, and large groups are independent", (servers) => {
  const result = solve({ servers, sources: sourcesOf([999, 1, 2e5], [1, 999, 1e5]) });
  expect(result.sources.map((source) => source.meanWait)).toEqual([0, 0]);
  expectClose(result.meanInSystem, 200 + 99_900, 1e-14);
  expectClose(result.utilization, 100_100 / servers, 1e-14);
});

test.each([1e-7, 1e-6, 1e-3])("a million machines at ratio %d match mean value analysis for one crew", (ratio) => {
  let [queue, wait] = [0, 0];
  for (let machines = 1; machines <= 1e6; machines++) {
    wait = ratio * queue;
    queue = (machines * (ratio + wait)) / (1 + ratio + wait);
  }
  const result = solve({ servers: 1, sources: sourcesOf([1, ratio, 1e6]) });
  expectClose(result.meanWait, wait, 1e-11);
  expectClose(result.meanInSystem, queue, 1e-11);
});

test.each([1, 700, 1500])("3,000 different jobs on %i servers obey Little's law", (servers) => {
  const sources = sourcesOf(...Array.from({ length: 3000 }, (_, job) => [1 + (job % 7), 0.5 + job / 2000]));
  const result = solve({ servers, sources });
  const work = result.sources.reduce((total, one, job) => total + one.throughput * sources[job].meanService, 0);
  expectClose(work, servers * result.utilization, 1e-13);
  expectClose(result.throughput * result.meanResponse, result.meanInSystem, 1e-13);
  expectClose(result.throughput * result.meanWait, result.meanInQueue, 1e-13);
});

test.each([2 ** -1000, 2 ** 1000])("the unit of time, here %d, changes no probability", (unit) => {
  const at = (scale) => solve({ servers: 2, sources: sourcesOf([4 * scale, scale, 3], [scale, 2 * scale]) });
  expect(at(unit).distribution).toEqual(at(1).distribution);
  expectClose(at(unit).meanWait, at(1).meanWait * unit, 1e-15);
});
