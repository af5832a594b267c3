import { expectClose } from "@queuewise/oracles/assertions";
import { expect, test } from "vitest";
import { mark, plan } from "./plan.js";

const classes = [
  { name: "calls", arrivalRate: 0.5, meanService: 1 },
  { name: "tasks", arrivalRate: 0.25, meanService: 1 },
];
const withPolicy = (policy, fields = {}) => plan({ kind: "admission", classes, policy, ...fields });
const cells = ({ boxes }) =>
  boxes.map(([left, right, bottom, top]) => `${Math.round(left + right) / 2}${Math.round(bottom + top) / 2}`).join(" ");

test.each([
  [{ type: "partition", limits: [2, 1] }, "00 01 10 11 20 21"],
  [{ type: "sharing", weights: [1, 2], pool: 4 }, "00 01 02 10 11 20 21 30 40"],
  [
    {
      type: "region",
      corners: [
        [0, 2],
        [2, 0],
      ],
    },
    "00 01 02 10 20",
  ],
])("the region of %j", async (policy, states) => {
  expect(cells(mark((await withPolicy(policy))["The admitted region"], "Allowed"))).toBe(states);
});

test("a table shows what it does in each state that it can reach", async () => {
  // The state (0, 2) is reached only by a departure from (1, 2), and the last row never is.
  const admit = [
    [[1, 0], [0.5], [], [1]],
    [
      [0, 0],
      [1, 1],
    ],
  ];
  const { marks } = (await withPolicy({ type: "table", admit }))["The admitted region"];
  expect(marks.slice(0, -1).map((one) => [one.label, cells(one)])).toEqual([
    ["Admits only calls", "00"],
    ["Admits only tasks", "11"],
    ["Admits neither", "01 02 12 20"],
    ["Admits by chance", "10"],
  ]);
});

test("a large region is drawn in few columns, and one without a limit says so", async () => {
  const large = (await withPolicy({ type: "sharing", weights: [1, 2], pool: 1999 }))["The admitted region"];
  expect(large.marks[0].boxes).toHaveLength(200);
  expect(large.marks[0].boxes[100]).toEqual([999.5, 1009.5, -0.5, 499.5]);
  const open = (await withPolicy({ type: "sharing", weights: [0, 1], pool: 2 }))["The admitted region"];
  expect(open.caption).toBe("There is no limit on calls.");
});

test("one job of each class at most has the closed form of its four states, at every load", async () => {
  const charts = await withPolicy(
    { type: "partition", limits: [1, 1] },
    { robustness: { maxResponse: 2, minThroughput: 0.1 } },
  );
  const [, response, first, second] = Object.values(charts);
  // The states have weights 1, a, b and 2ab, where b is 1/4.
  const total = (a) => 1.25 + 1.5 * a;
  expect(mark(first, "This policy").points).toHaveLength(41);
  for (const [, time] of mark(response, "This policy").points) expectClose(time, 1.2, 1e-12);
  for (const [a, rate] of mark(first, "This policy").points) expectClose(rate, (1.25 * a) / total(a), 1e-12);
  for (const [a, rate] of mark(second, "This policy").points) expectClose(rate, (0.25 * (1 + a)) / total(a), 1e-12);
  expect([response, second].map((chart) => mark(chart, "Target").at)).toEqual([2, 0.1]);
});

test("an unstable policy shows the loads, and its curve up to where it turns unstable", async () => {
  const charts = await withPolicy(
    { type: "partition", limits: [null] },
    { classes: [{ ...classes[0], arrivalRate: 2 }] },
  );
  expect(charts["Offered load by class"].rows).toEqual([{ label: "calls", text: "200%", values: [[0, 2]] }]);
  for (const [load, time] of mark(charts["Response of calls across load"], "This policy").points) {
    if (load < 1) expectClose(time, 1 / (1 - load), 1e-9);
    else expect(time).toBeNull();
  }
});

test("the best policy for each load is drawn where the model asks for it", async () => {
  const optimize = { family: "partition", maxResponse: 3, minThroughput: 0.1 };
  const charts = await withPolicy(undefined, { optimize, robustness: { arrivalRates: [1.5], adaptive: true } });
  const [[rate, response]] = mark(charts["Response of calls across load"], "The best").points;
  expect(rate).toBe(1.5);
  expect(response).toBeLessThanOrEqual(3);
  const hopeless = await withPolicy(undefined, { optimize: { ...optimize, minThroughput: 1 } });
  expect(Object.keys(hopeless)).toEqual(["Offered load by class"]);
});
