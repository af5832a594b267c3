import { checkModel, parseAxis, simulate, sweep } from "@queuewise/models";
import { expectClose } from "@queuewise/oracles/assertions";
import { expect, test } from "vitest";
import { thinned } from "../../src/charts/numbers.js";
import { chartsOf, mark, rounded } from "./plan.js";

const single = { kind: "mmm", arrivalRate: 0.5, meanService: 1, servers: 1 };

async function swept(fields, ...axes) {
  const model = checkModel(fields);
  return chartsOf({ type: "sweep", model, result: await sweep(model, axes.map(parseAxis)) });
}

test("a sweep is drawn in rising order, with gaps where it is unstable", async () => {
  const chart = (await swept(single, "arrivalRate=0.75,1.5,0.5"))["Mean response against arrivalRate"];
  expect(rounded(chart.marks[0].points)).toEqual([
    [0.5, 2],
    [0.75, 4],
    [1.5, null],
  ]);
  expect(chart).toMatchObject({ caption: "Gaps are unstable points.", x: { as: "rate" }, y: { as: "time" } });
});

test("values that are not all numbers get a step each, and widely spread ones a log scale", async () => {
  const [named] = Object.values(await swept(single, "capacity=1,null"));
  expect([named.x.names, rounded(named.marks[0].points)]).toEqual([
    ["1", "none"],
    [
      [0, 1],
      [1, 2],
    ],
  ]);
  const [spread] = Object.values(await swept({ ...single, arrivalRate: 0 }, "meanService=1,10,100,1000"));
  expect([spread.x.logarithmic, spread.y.logarithmic]).toEqual([true, true]);
});

test("a mean and its bounds share a chart", async () => {
  const charts = await swept({ ...single, kind: "ggm", arrivalScv: 1, serviceScv: 2 }, "servers=1:3");
  expect(charts["Wait against servers"].marks.map(({ label }) => label)).toEqual([
    "Estimated wait",
    "Least wait",
    "Most wait",
  ]);
});

test("two fields give a curve for each value of the one with fewer", async () => {
  const [chart] = Object.values(await swept(single, "servers=1,2", "arrivalRate=0.5,1,1.5"));
  expect(rounded(mark(chart, "servers = 1").points)).toEqual([
    [0.5, 2],
    [1, null],
    [1.5, null],
  ]);
  expect(rounded(mark(chart, "servers = 2").points)).toEqual(
    rounded([
      [0.5, 16 / 15],
      [1, 4 / 3],
      [1.5, 16 / 7],
    ]),
  );
});

test("a larger grid is a map, on which each stable point has the colour of its range", async () => {
  const charts = await swept(single, "arrivalRate=1:8", "servers=2:8");
  const { marks } = charts["Utilisation by arrivalRate and servers"];
  const ranges = ["Under 20%", "20% to 40%", "40% to 60%", "60% to 80%", "80% to 87.5%"];
  expect(marks.map(({ label }) => label)).toEqual(ranges);
  for (let rate = 1; rate <= 8; rate++) {
    for (let servers = 2; servers <= 8; servers++) {
      const covers = ([left, right, bottom]) => left < rate - 1 && rate - 1 < right && bottom === servers - 2.5;
      const level = marks.findIndex(({ boxes }) => boxes.some(covers));
      expect(level, `${rate} on ${servers}`).toBe(rate < servers ? Math.floor((5 * rate) / servers) : -1);
    }
  }
});

test("a long curve keeps its peaks and its gaps when thinned", () => {
  const odd = { 777: 9, 4321: -9, 50_001: null };
  const points = Array.from({ length: 1e5 }, (_, x) => [x, x in odd ? odd[x] : 0]);
  const kept = thinned(points);
  expect(kept.length).toBeLessThan(1000);
  expect(kept.filter(([, y]) => y !== 0)).toEqual([
    [777, 9],
    [4321, -9],
    [50_001, null],
  ]);
});

const interval = (start, agents) => ({
  start,
  agents,
  volume: agents,
  offeredLoad: agents / 2,
  occupancy: 0.5,
  meanWait: 0,
  serviceLevel: 0.9,
  headcount: 2 * agents,
});
const staffed = (intervals, terms = {}) =>
  chartsOf({
    type: "staffing-table",
    terms,
    result: { status: "ok", standing: "exact", intervalLength: 1800, intervals },
  });

test("a staffing table is drawn in steps, with gaps where no calls arrive", async () => {
  const charts = await staffed([interval("09:00", 4), interval("09:30", 0)], {
    targetWait: 20,
    serviceLevel: 0.8,
    shrinkage: 0.5,
  });
  const [agents, level] = Object.values(charts);
  expect(mark(agents, "Agents").points).toEqual([
    [0, 4],
    [1, 4],
    [1, 0],
    [2, 0],
  ]);
  expect(mark(agents, "To schedule").points[0]).toEqual([0, 8]);
  expect(level.marks[0].points.map(([, y]) => y)).toEqual([0.9, 0.9, null, null]);
  expect(mark(level, "Target").at).toBe(0.8);
  expect(await staffed([interval("09:00", 0)])).toEqual({});
});

test("a table of several days shows each day's peak, and the busiest day", async () => {
  const rows = [
    ["01 09:00", 1],
    ["01 09:30", 3],
    ["02 09:00", 7],
    ["02 09:30", 2],
  ];
  const [peaks, busiest] = Object.values(
    await staffed(rows.map(([start, agents]) => interval(`2024-05-${start}`, agents))),
  );
  expect([peaks.x.names, mark(peaks, "Agents").points.map(([, y]) => y)]).toEqual([
    ["2024-05-01", "2024-05-02"],
    [3, 3, 7, 7],
  ]);
  expect(busiest.x).toMatchObject({ label: "Time on 2024-05-02", names: ["09:00", "09:30"] });
});

async function simulated(fields) {
  const model = checkModel({ ...fields, simulation: { maxEvents: 20_000 } });
  return { type: "simulation", model, result: await simulate(model) };
}

test("a simulated figure and its interval are drawn as differences from the formula's value", async () => {
  const report = await simulated({ ...single, distribution: true });
  const charts = await chartsOf(report);
  const { values } = charts["Simulated against analytic"].rows.find(({ label }) => label === "Mean response");
  const { estimate, halfWidth } = report.result.meanResponse;
  const expected = [undefined, 0, [(estimate - halfWidth) / 2 - 1, (estimate + halfWidth) / 2 - 1], estimate / 2 - 1];
  expect(rounded(values)).toEqual(rounded(expected));
  for (const [jobs, share] of mark(charts["Distribution of jobs"], "Analytic").points)
    expectClose(share, 0.5 ** (jobs + 1), 1e-12);

  const alone = await chartsOf({ ...report, result: { ...report.result, analytic: undefined } });
  expect(alone["Simulated times"].rows[1].values[3]).toBe(estimate);
});

test("a scheduler's limit stands beside the bound, and an unstable model gets the solver's charts", async () => {
  const pools = [{ name: "box", resources: { cpu: 2 } }];
  const classes = [{ name: "job", demand: { cpu: 1 }, meanDuration: 1, share: 1 }];
  const [limit] = Object.values(await chartsOf(await simulated({ kind: "capacity", pools, classes })));
  expect([limit.keys[1].label, rounded(limit.rows[0].values[1])]).toEqual(["The bound on any scheduler", 2]);
  expect(await chartsOf(await simulated({ ...single, arrivalRate: 2 }))).toHaveProperty(["Response against load"]);
});
