import { expect, it } from "vitest";
import { queuewise } from "./command.js";

const twoCpus = `
kind: capacity
pools: [{ name: machine, resources: { cpu: 2 } }]
classes:
  - { name: small, demand: { cpu: 1 }, meanDuration: 1, share: 1 }
  - { name: large, demand: { cpu: 2 }, meanDuration: 1, share: 1 }
`;
const queue = "{ kind: mmm, arrivalRate: 0.5, meanService: 1, servers: 1 }";
const simulate = (model, ...flags) => queuewise(["simulate", "-", "--precision", "5%", ...flags], model);

it("prints the same for the same seed", async () => {
  const [plain, one, two] = [
    await simulate(twoCpus),
    await simulate(twoCpus, "--seed", "1"),
    await simulate(twoCpus, "--seed", "2"),
  ];
  expect(plain).toEqual(one);
  expect(plain.stdout).not.toBe(two.stdout);
  expect(plain).toMatchObject({
    code: 0,
    stderr: "",
    stdout: expect.stringMatching(/^Under fcfs the highest stable rate is 1\.1/),
  });
});

it("prints each figure as an estimate and a half-width", async () => {
  const { maxArrivalRate, run } = JSON.parse(
    (await simulate(twoCpus, "--policy", "max-weight", "--max-events", "3e4", "--json")).stdout,
  );
  expect(run).toMatchObject({ policy: "max-weight", events: 30_000, endedBy: "event-limit" });
  expect(Math.abs(maxArrivalRate.estimate - 4 / 3)).toBeLessThan(2 * maxArrivalRate.halfWidth);
});

it.each([
  ["constant", 0],
  ["erlang:2", 0.5],
  ["lognormal:2", 2],
])("takes --service %s, and warns beside CSV", async (shape, scv) => {
  const { stdout, stderr } = await simulate(queue, "--service", shape, "--csv");
  const [estimate, halfWidth] = stdout
    .match(/^meanWait,(.*)/m)[1]
    .split(",")
    .map(Number);
  // Pollaczek and Khinchine.
  expect(Math.abs(estimate - (1 + scv) / 2)).toBeLessThan(2 * halfWidth);
  expect(stderr).toContain("assume exponential");
});

it("exits with 1 for a queue that grows without end", async () => {
  for (const rate of [1.25, 2]) {
    expect(await simulate(twoCpus, "--set", `arrivalRate=${rate}`)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^Unstable/),
    });
  }
});

it.each([
  [twoCpus, ["--policy", "lifo"], "fcfs, first-fit, best-fit, max-weight, schedule"],
  [`${twoCpus}multiplexed: [cpu]`, [], "line 7, column"],
  [queue, ["--seed", "1.5"], "whole number"],
  [queue, ["--precision", "5"], "below 1"],
  [queue, ["--service", "gamma:x"], "at most one number"],
  [queue, ["--arrival", "normal"], "one of exponential"],
  [queue, ["--think", "constant"], "does not apply"],
])("exits with 2 for bad input (%#)", async (model, flags, words) => {
  expect(await simulate(model, ...flags)).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});
