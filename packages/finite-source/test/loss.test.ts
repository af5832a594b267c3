import { expectClose, expectError } from "@queuewise/oracles/assertions";
import { measuresOfLaw, subsetLaw } from "@queuewise/oracles/finite-source";
import { expect, test } from "vitest";
import { engsetBlocking } from "../src/index.js";
import { solve, sourcesOf } from "./models.js";

test.each([1, 3, 5, 8])("unlike jobs with loss on %i servers equal the truncated subset sums", (servers) => {
  const sources = sourcesOf([4, 1], [2, 3], [1, 2 ** 80], [2 ** 80, 1], [1, 5]);
  const wanted = measuresOfLaw(subsetLaw(sources, servers, true), sources, servers);
  const result = solve({ servers, sources, loss: true, discipline: "fcfs" });
  expect(result).toMatchObject({ meanWait: 0, meanInQueue: 0, method: "product-form" });
  expect(result.distribution).toHaveLength(Math.min(servers, 5) + 1);
  result.distribution.forEach((probability, n) => expectClose(probability, wanted.distribution[n], 1e-14));
  expectClose(result.utilization, wanted.utilization, 1e-14);
  let [asked, refused] = [0, 0];
  for (const [index, source] of result.sources.entries()) {
    const job = wanted.jobs[index];
    expectClose(source.blockingProbability, job.blockingProbability, 1e-14);
    expectClose(source.thinkProbability, job.thinkProbability, 1e-14);
    expectClose(source.throughput, job.throughput.mul(job.blockingProbability.neg().add(1)), 1e-14);
    asked += job.throughput.valueOf();
    refused += job.throughput.mul(job.blockingProbability).valueOf();
  }
  expectClose(result.blockingProbability, refused / asked, 1e-14);
});

test.each([
  [2, 1, 1],
  [20, 5, 0.1],
  [100, 90, 0.01],
  [1e6, 10, 1e90],
  [1e6, 1000, 1],
  [1e6, 91_000, 0.1],
])("Engset's formula for %i jobs on %i servers at ratio %d matches its recursion", (population, servers, ratio) => {
  let blocking = 1;
  for (let k = 1; k <= servers; k++) blocking = 1 / (1 + k / ((population - k) * ratio * blocking));
  expectClose(engsetBlocking({ population, servers, meanThink: 1, meanService: ratio }), blocking, 1e-12);
});

test("a server for every job blocks nobody", () => {
  expect(engsetBlocking({ population: 5, servers: 5, meanThink: 1, meanService: 9 })).toBe(0);
});

test.each([
  [{ population: 0 }, "invalid-value", "population"],
  [{ population: 1e8 }, "too-large", "Erlang"],
  [{ servers: 0 }, "invalid-value", "servers"],
  [{ meanThink: 0 }, "invalid-value", "meanThink"],
  [{ server: 1 }, "unknown-field", "servers"],
])("Engset's formula refuses %o", (change, code, word) => {
  expectError(() => engsetBlocking({ population: 5, servers: 2, meanThink: 1, meanService: 1, ...change }), code, word);
});
