import { expect, test } from "vitest";
import { mark, plan, rounded } from "./plan.js";

// A machine holds one large job, or two small ones. So three arrivals of which two are small take 2 units of time.
const pool = { name: "box", count: 2, resources: { cpu: 10, memory: 12 }, cost: 1 };
const classes = [
  { name: "large", demand: { cpu: 8, memory: 2 }, meanDuration: 1, share: 1 },
  { name: "small", demand: { cpu: 4, memory: 2 }, meanDuration: 1, share: 2 },
];
const model = { kind: "capacity", pools: [pool], classes };

test.each([1, 6])("the four charts of a small fleet, at a load of %s", async (arrivalRate) => {
  const [bound, region, use, schedule] = Object.values(await plan({ ...model, arrivalRate }));
  expect(bound.rows.map(({ label, values }) => [label, ...rounded(values)])).toEqual([
    ["Highest rate", [0, 3], undefined, arrivalRate],
    ["Total cpu ÷ demand", undefined, [0, 3.75], arrivalRate],
    ["Total memory ÷ demand", undefined, [0, 12], arrivalRate],
  ]);
  expect(rounded(mark(region, "Can be").points)).toEqual([
    [0, 0, 4],
    [2, 0, 0],
  ]);
  expect(rounded(mark(region, "Its highest").points)).toEqual([[1, 2]]);
  expect(rounded(mark(region, "Today").points)).toEqual(rounded([[arrivalRate / 3, (2 * arrivalRate) / 3]]));
  expect(use.columns).toEqual(["cpu", "memory"]);
  expect(rounded(use.rows[0].shares)).toEqual([
    [0.8, 0.2],
    [0.25, 0.75],
  ]);
  expect(schedule.rows.map(({ label }) => label).sort()).toEqual(["1 × large", "2 × small"]);
  expect(rounded(schedule.rows.map(({ values }) => values[0]))).toEqual([
    [0, 0.5],
    [0.5, 1],
  ]);
});

test("with sizing the region is the chosen fleet's, and a rate out of reach is set beside the bound", async () => {
  const sized = await plan({ ...model, sizing: { arrivalRate: 6 } });
  expect(rounded(mark(sized["The capacity region"], "Can be").points)).toEqual([
    [0, 0, 8],
    [4, 0, 0],
  ]);
  const [chart] = Object.values(
    await plan({ ...model, pools: [{ ...pool, maxCount: 2 }], sizing: { arrivalRate: 6 } }),
  );
  expect(chart.rows.map(({ text }) => text)).toEqual(["6", "3"]);
});

test("a large fleet shows its largest pools and its most used combinations, and says so", async () => {
  const pools = Array.from({ length: 32 }, (_, index) => ({ ...pool, name: `p${index}`, count: index + 1 }));
  const charts = await plan({ ...model, pools, classes: [classes[1]] });
  const [, use, schedule] = Object.values(charts);
  expect([use.rows.length, use.rows[0].label]).toEqual([30, "p31 (32 machines)"]);
  expect(use.caption).toContain("The first 30 of 32 pools are shown.");
  expect(schedule.rows.map(({ label }) => label)).toEqual(pools.slice(-12).map(({ name }) => `${name}: 2 × small`));
});
