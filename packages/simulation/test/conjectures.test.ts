import { expect, it } from "vitest";
import { simulateCapacity } from "../src/index.js";
import { expectCovers, machine, quick, twoCpus } from "./helpers.js";

const share = (model, policy) => simulateCapacity(model, { ...quick, policy }).shareOfBound;
const atMost = ({ estimate, halfWidth }) => estimate + halfWidth;

it("choosing combinations, with preemption, reaches the bound where choosing the next job does not", () => {
  const model = machine(32, [1, 98], [32, 2]);
  for (const policy of ["max-weight", "schedule"]) expectCovers(share(model, policy), 1, policy, 0.05);
  for (const policy of ["fcfs", "best-fit"]) expect(atMost(share(model, policy))).toBeLessThan(0.6);
});

it("preemption is not always needed", () => {
  for (const policy of ["first-fit", "best-fit"]) expectCovers(share(twoCpus, policy), 1, policy, 0.02);
});

it("preferring a class can cost capacity", () => {
  const [small, large] = machine(4, [3, 1], [4, 1]).classes;
  const model = {
    pools: ["a", "b"].map((name) => ({ name, resources: { cpu: 4 } })),
    classes: [{ ...small, pools: ["a"] }, large],
  };
  expectCovers(share(model, "first-fit"), 1, "first-fit", 0.03);
  expect(atMost(share(model, "best-fit"))).toBeLessThan(0.85);
});
