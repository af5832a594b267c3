import { expectClose } from "@queuewise/oracles/assertions";
import { expect, test } from "vitest";
import { mark, plan, rounded } from "./plan.js";

const single = { kind: "mmm", arrivalRate: 0.5, meanService: 1, servers: 1 };

function expectCurve({ points }, formula) {
  expect(points.length).toBeGreaterThan(3);
  for (const [x, y] of points) expectClose(y, formula(x), 1e-9, `at ${x}`);
}

/** Erlang B by its recursion, and Erlang C from that. */
function erlangB(servers, load) {
  return servers === 0 ? 1 : 1 / (1 + servers / (load * erlangB(servers - 1, load)));
}
const erlangC = (servers, load) => erlangB(servers, load) / (1 - (load / servers) * (1 - erlangB(servers, load)));

test("M/M/1's response is 1 / (1 − load), with today's point, the target and the load that meets it", async () => {
  const chart = (await plan({ ...single, maxResponse: 4, percentiles: [0.9] }))["Response against load"];
  expectCurve(mark(chart, "Mean"), (load) => 1 / (1 - load));
  expectCurve(mark(chart, "p90"), (load) => Math.log(10) / (1 - load));
  expect(mark(chart, "Today")).toMatchObject({ label: "Today: 0.5 gives mean 2", points: [[0.5, 2]] });
  const guides = ["Mean target", "Most load", "Saturation"].map((words) => mark(chart, words).at);
  expect(rounded(guides)).toEqual([4, 0.75, 1]);
  expectClose(chart.y.to, 4 * Math.log(10), 1e-9);
});

test("a target on a percentile of the wait gets a chart, and carries today's point", async () => {
  const chart = (await plan({ ...single, percentileTargets: [{ p: 0.99, maxWait: 9 }] }))["Wait against load"];
  expectClose(mark(chart, "Today").points[0][1], 2 * Math.log(50), 1e-9);
  expect(mark(chart, "p99 target").at).toBe(9);
});

test("with no room to wait, blocking is drawn past saturation in place of a flat response", async () => {
  const charts = await plan({ ...single, servers: 3, waitingRoom: 0 });
  expect(Object.keys(charts)).toEqual(["Blocking against load"]);
  const line = mark(charts["Blocking against load"], "Turned away");
  expectCurve(line, (load) => (load === 0 ? 0 : erlangB(3, load)));
  expect(line.points.at(-1)[0]).toBeGreaterThan(3);
});

test("with patience equal to service the jobs are Poisson, which gives those that give up", async () => {
  const chart = (await plan({ ...single, meanPatience: 1 }))["Abandonment against load"];
  expectCurve(mark(chart, "Give up"), (load) => (load === 0 ? 0 : 1 + Math.expm1(-load) / load));
});

test("a server for every job never saturates", async () => {
  const chart = (await plan({ ...single, servers: null }))["Response against load"];
  expectCurve(mark(chart, "Mean"), () => 1);
  expect(mark(chart, "Saturation")).toBeUndefined();
});

test("a million servers are shown from near saturation", async () => {
  const { x } = (await plan({ ...single, servers: 1e6, arrivalRate: 999_500 }))["Response against load"];
  expect(x.from).toBe(997_000);
});

test("an unstable queue shows where today lies, and what more servers would give", async () => {
  const charts = await plan({ ...single, arrivalRate: 2.5 });
  expect(mark(charts["Response against load"], "Today")).toMatchObject({ label: "Today: 2.5, unstable", at: 2.5 });
  const { points } = mark(charts["Response against servers"], "Mean");
  expect(points.slice(0, 2)).toEqual([
    [1, null],
    [2, null],
  ]);
  expectCurve({ points: points.slice(2) }, (servers) => 1 + erlangC(servers, 2.5) / (servers - 2.5));
});

test("staffing draws each target against the servers", async () => {
  const targets = { targetWait: 20, serviceLevel: 0.8, maxUtilization: 0.85 };
  const charts = await plan({ kind: "staffing", arrivalRate: 1 / 18, meanService: 180, ...targets });
  expect(Object.keys(charts)).toEqual([
    "Service level against servers",
    "Utilisation against servers",
    "Response against load",
  ]);
  const [level, busy] = Object.values(charts);
  expectCurve(mark(level, "Start within"), (servers) => 1 - erlangC(servers, 10) * Math.exp(-(servers - 10) / 9));
  expectCurve(mark(busy, "Time busy"), (servers) => 10 / servers);
  expect(mark(level, "The answer").points[0][0]).toBe(14);
});

test("staffing shows a target that no servers reach, and nothing where nothing arrives", async () => {
  const model = { kind: "staffing", arrivalRate: 2, meanService: 1 };
  const chart = (await plan({ ...model, maxResponse: 0.5 }))["Response against servers"];
  expect(chart.marks.map(({ label }) => label)).toEqual(["Mean", "Target: 0.5"]);
  expect(await plan({ ...model, arrivalRate: 0, maxWait: 1 })).toEqual({});
});

test("G/G/1's band holds the Pollaczek-Khinchine mean, and closes on it when arrivals are Poisson", async () => {
  const model = { ...single, kind: "ggm", arrivalScv: 1, serviceScv: 3 };
  const wait = (load) => (2 * load) / (1 - load);
  const open = (await plan(model))["Mean wait against load"];
  for (const [load, lower, upper] of mark(open, "Between").points.slice(1)) {
    expect(lower).toBeLessThan(wait(load));
    expect(upper).toBeGreaterThan(wait(load));
  }
  const closed = await plan({ ...model, poissonArrivals: true, maxResponse: 9 });
  expect(mark(closed["Mean wait against load"], "Between")).toBeUndefined();
  expectCurve(mark(closed["Mean response against load"], "Exact"), (load) => 1 + wait(load));
  expect(mark(closed["Mean response against load"], "Target").at).toBe(9);
  expect(mark((await plan({ ...model, arrivalRate: 2 }))["Mean wait against load"], "Today").at).toBe(2);
});

test("scaling shows Kleinrock's figure 6, and the first three structures at every load", async () => {
  const charts = await plan({ kind: "scaling", arrivalRate: 0.8, meanService: 2, servers: 2 });
  const responses = charts["Response by structure"].rows.map(({ values }) => values[1][1]);
  expect(rounded(responses)).toEqual(rounded([10, 50 / 9, 5, 5, 25 / 9, 2.5]));
  const chart = charts["Response against load"];
  expectCurve(mark(chart, "Separate"), (load) => 2 / (1 - load));
  expectCurve(mark(chart, "One queue"), (load) => 2 / (1 - load ** 2));
  expectCurve(mark(chart, "One fast"), (load) => 1 / (1 - load));
});

test("scaling has bars for each question that the model asks", async () => {
  const scales = [
    { load: 2, speed: 2 },
    { load: 4, speed: 1 },
  ];
  const channels = [{ name: "link", arrivalRate: 0.5, meanService: 1.5 }];
  const charts = await plan({ ...single, kind: "scaling", splits: [2], scales, growth: [3], channels });
  expect(
    Object.values(charts)
      .slice(1)
      .map(({ rows }) => rows.map(({ label, text }) => `${label}: ${text}`)),
  ).toEqual([
    ["2 servers: 2.667"],
    ["2× the load, 2× the speed: 1", "4× the load, 1× the speed: unstable"],
    ["3× the load, 2× the speed: 2"],
    ["link: 6"],
  ]);
});

test("charts whose time is up, or whose work was stopped, are left out with the reason", async () => {
  const captionWith = async (options) => (await plan(single, options))["Response against load"].caption;
  expect(await captionWith({ timeLimit: 1e-9 })).toBe("Left out: it takes too long to work out.");
  expect(await captionWith({ signal: { aborted: true } })).toBe("Left out: the work was stopped.");
});
