import { checkCapacity, solveCapacity } from "@queuewise/lp-capacity";
import { expectClose, expectOk } from "@queuewise/oracles/assertions";
import { describe, expect, test } from "vitest";
import { engines, job, machine, omahen, omahenAsPrinted } from "./models.js";

// Unless a test says otherwise, its figures were worked by hand.
const fleet = {
  pools: [
    { name: "plain", count: 10, resources: { cpu: 8 } },
    { name: "gpu", count: 2, resources: { cpu: 8, gpu: 3, disk: 5 } },
    { name: "to buy", count: 0, resources: { cpu: 8, gpu: 4 } },
  ],
  classes: [{ ...job("web", { cpu: 1 }, 4, 3), pools: ["plain"] }, job("train", { cpu: 1, gpu: 2 }, 8, 1)],
};

describe.each(engines)("with $engine", ({ options }) => {
  const solve = (model) => solveCapacity(model, options);

  test("the result explains itself", () => {
    const use = (name, utilization, stranded, price) => ({
      name,
      utilization,
      stranded: expect.closeTo(stranded, 12),
      price: expect.closeTo(price, 12),
      isBinding: price > 0,
    });
    expect(solve({ ...fleet, arrivalRate: 0.25 })).toEqual({
      status: "ok",
      standing: "exact",
      maxArrivalRate: 1,
      upperBound: 1,
      gap: 0,
      resourceBound: 1.5,
      placementBound: 1.5,
      arrivalRate: 0.25,
      headroom: 0.75,
      leastLoadFactor: 0.25,
      solver: options.solver ? "highs" : "javascript-lp-solver",
      schedule: [
        { pool: "plain", jobs: { web: 8 }, timeShare: 0.0375 },
        { pool: "gpu", jobs: { train: 1 }, timeShare: 1 },
      ],
      pools: [
        {
          name: "plain",
          count: 10,
          utilization: 0.0375,
          price: 0,
          gain: 0,
          isBinding: false,
          resources: [use("cpu", 0.0375, 0, 0)],
        },
        {
          name: "gpu",
          count: 2,
          utilization: 1,
          price: 0.5,
          gain: 0.5,
          isBinding: true,
          resources: [use("cpu", 1 / 8, 7 / 8, 0), use("gpu", 2 / 3, 1 / 3, 1 / 6), use("disk", 0, 1, 0)],
        },
        {
          name: "to buy",
          count: 0,
          utilization: 0,
          price: 1,
          gain: 1,
          isBinding: false,
          resources: [use("cpu", 0, 0, 0), { ...use("gpu", 0, 0, 0.25), isBinding: false }],
        },
      ],
      classes: [
        { name: "web", visits: 0.75, throughput: 0.75, price: 0, costShare: 0 },
        { name: "train", visits: 0.25, throughput: 0.25, price: 0.5, costShare: 1 },
      ],
      resources: [
        { ...use("cpu", expect.closeTo(5 / 96, 12), 14 / 96, 0), amount: 96, bound: 19.2 },
        { ...use("gpu", 2 / 3, 1 / 3, 1 / 6), amount: 6, bound: 1.5 },
        { ...use("disk", 0, 1, 0), amount: 10, bound: null },
      ],
    });
  });

  test("the paper's example is CPU-bound at 3/22, and at its own 0.225 with its visit counts", () => {
    const result = expectOk(solve(omahen));
    expectClose(result.maxArrivalRate, 3 / 22, 1e-12);
    result.classes.forEach(({ visits }, at) => expectClose(visits, [4 / 3, 8 / 15, 2, 1][at], 1e-14));
    expect(result.resources.map(({ isBinding }) => isBinding)).toEqual([true, false, false]);
    expectClose(result.resources[1].utilization, 23 / 55, 1e-12);
    expectClose(solve(omahenAsPrinted).maxArrivalRate, 75 / 334, 1e-12);
  });

  test.each([
    ["decimals", machine({ cpu: 0.3 }, job("a", { cpu: 0.1 })), 3],
    ["bytes and microseconds", machine({ memory: 2 ** 35 }, job("a", { memory: 9 * 2 ** 30 }, 2e-6)), 1.5e6],
    [
      "a million jobs at once",
      machine(
        { cpu: 1000, memory: 1000 },
        job("a", { cpu: 0.001, memory: 0.003 }),
        job("b", { cpu: 0.003, memory: 0.001 }),
      ),
      5e5,
    ],
    [
      "odd names",
      machine(
        JSON.parse('{"__proto__":2}'),
        job("__proto__", JSON.parse('{"__proto__":1}')),
        job("constructor", JSON.parse('{"__proto__":2}')),
      ),
      4 / 3,
    ],
    ["work 1e100 apart", machine({ cpu: 3 }, job("a", { cpu: 2 }, 1e50), job("b", { cpu: 3 }, 1e-50)), 2e-50],
    [
      "a segment",
      {
        ...machine({ memory: 10 }, job("a", { memory: 2 })),
        segments: [{ resource: "memory", size: 3, classes: ["a"] }],
      },
      3,
    ],
    [
      "jobs that need only what is multiplexed",
      { ...machine({ cpu: 4 }, job("a", { cpu: 3 }), job("b", { cpu: 5 })), multiplexed: ["cpu"] },
      1,
    ],
  ])("%s", (_, model, rate) => {
    const result = expectOk(solve(model));
    expectClose(result.maxArrivalRate, rate, 1e-9);
    expectClose(result.upperBound, rate, 1e-9);
    expect(checkCapacity(model, result).faults).toEqual([]);
  });

  test("one more machine adds nothing where another pool binds too", () => {
    const pools = ["a", "b"].map((name) => ({ name, resources: { [name]: 1 } }));
    const result = solve({ pools, classes: [job("x", { a: 1 }), job("y", { b: 1 })] });
    expect(result.pools.map(({ gain }) => gain)).toEqual([0, 0]);
  });
});

test("a segment counts as use, and can be what binds", () => {
  const model = {
    ...machine({ cpu: 3, memory: 10 }, job("a", { cpu: 1, memory: 1 })),
    segments: [{ resource: "memory", size: 8, classes: ["a"] }],
  };
  expect(solveCapacity(model).resources).toMatchObject([{ isBinding: false }, { isBinding: true, utilization: 1 }]);
});

test("a load at or past the bound is unstable, and keeps the figures", () => {
  expect([0, 0.999, 1, 2].map((arrivalRate) => solveCapacity({ ...fleet, arrivalRate }).status)).toEqual([
    "ok",
    "ok",
    "unstable",
    "unstable",
  ]);
  const reason = expect.stringMatching(/rate of 2 is not below 1,.* the pool "gpu"$/);
  expect(solveCapacity({ ...fleet, arrivalRate: 2 })).toMatchObject({
    reason,
    maxArrivalRate: 1,
    headroom: -1,
    leastLoadFactor: 2,
  });
});

test("a class whose pools are all empty is infeasible, unless it brings no work", () => {
  const pools = fleet.pools.with(1, { ...fleet.pools[1], count: 0 });
  const reason = 'no machine can run the class "train"; raise the count of "gpu" or "to buy" above 0';
  expect(solveCapacity({ ...fleet, pools })).toEqual({
    status: "infeasible",
    reason,
    maxArrivalRate: 0,
    upperBound: 0,
  });
  expect(solveCapacity({ pools, classes: [fleet.classes[0], { ...fleet.classes[1], share: 0 }] }).maxArrivalRate).toBe(
    20,
  );
});

test("the model is left as it was, and the result is plain JSON", () => {
  const model = structuredClone({ ...omahen, insights: true });
  const result = solveCapacity(model);
  expect(model).toEqual({ ...omahen, insights: true });
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
});
