import { expectClose } from "@queuewise/oracles/assertions";
import { expect, test } from "vitest";
import { chartsOf, mark, plan, rounded, solved } from "./plan.js";

const stations = [{ name: "a" }, { name: "b" }];
// With two like stations of demand 1, n jobs have a response of n + 1 and a throughput of n / (n + 1).
const balanced = { kind: "network", stations, classes: [{ name: "jobs", population: 3, demands: { a: 1, b: 1 } }] };

test.each(["exact", "schweitzer"])("a balanced network's curves and asymptotes, by method %s", async (method) => {
  const charts = await plan({ ...balanced, method, classes: [{ ...balanced.classes[0], maxResponse: 5.5 }] });
  const [throughput, response] = Object.values(charts);
  const label = method === "exact" ? "Exact" : "Approximate";
  const jobs = [1, 2, 3, 4, 5, 6, 7, 8];
  expect(rounded(mark(throughput, label).points)).toEqual(rounded(jobs.map((n) => [n, n / (n + 1)])));
  expect(rounded(mark(response, label).points)).toEqual(jobs.map((n) => [n, n + 1]));
  expect(mark(throughput, "Asymptotes").points).toEqual([
    [0, 0],
    [2, 1],
    [8, 1],
  ]);
  expect(mark(response, "Asymptotes").points).toEqual([
    [0, 2],
    [2, 2],
    [8, 8],
  ]);
  expect(rounded([mark(response, "Today").points, mark(response, "Target").at, mark(response, "Most").at])).toEqual([
    [[3, 4]],
    5.5,
    4,
  ]);
  expect(rounded(charts["Time by station"].rows[0].values)).toEqual([
    [0, 1],
    [1, 2],
  ]);
  expect(charts["Utilisation by station"].rows.map(({ text }) => text)).toEqual(["75%", "75%"]);
});

test("the model's own curve is drawn where it asks for one", async () => {
  const chart = (await plan({ ...balanced, curve: { population: 30 } }))["Throughput against population"];
  expect(mark(chart, "Exact").points).toHaveLength(30);
});

test.each([0.25, 4])("an open network's response is the sum of its stations', at a rate of %s", async (arrivalRate) => {
  const classes = [{ name: "jobs", arrivalRate, demands: { a: 1, b: 2 } }];
  const chart = (await plan({ kind: "network", stations, classes }))["Response against load"];
  const points = mark(chart, "jobs").points.filter(([rate]) => rate < 0.5);
  expect(points.length).toBeGreaterThan(20);
  for (const [rate, response] of points) expectClose(response, 1 / (1 - rate) + 2 / (1 - 2 * rate), 1e-9);
  expect(rounded([mark(chart, "Saturation").at, mark(chart, "Today").at])).toEqual([0.5, arrivalRate]);
  expect(chart.caption).toBe("b fills first.");
});

test("a target that one job misses still gets its charts", async () => {
  const charts = await plan({ ...balanced, classes: [{ ...balanced.classes[0], maxResponse: 1 }] });
  expect(mark(charts["Mean response against population"], "Target").at).toBe(1);
});

test("a curve that is too much work is left out, and the other charts stay", async () => {
  const classes = ["p", "q", "r", "s"].map((name) => ({ ...balanced.classes[0], name }));
  const report = await solved({ ...balanced, classes });
  const huge = { ...report.model, classes: classes.map((one) => ({ ...one, population: 200 })) };
  const charts = await chartsOf({ ...report, model: huge });
  expect(charts["Throughput and response against population: p"].caption).toMatch(/^Left out: .*"schweitzer"/);
  expect(charts["Time by station: r"].rows).toHaveLength(2);
  expect(charts["The other classes"].caption).toMatch(/only 3 classes/);
});

// Two such jobs on one server are there 0, 1 and 2 at a time with weights 1, 2 and 2; with loss, 1 and 2.
const pair = { name: "pair", count: 2, meanThink: 2, meanService: 2 };
const sources = (fields) => plan({ kind: "finite-source", servers: 1, sources: [pair], ...fields });
const heights = (chart, words) =>
  rounded(mark(chart, words).boxes.map(([left, right, , top]) => [(left + right) / 2, top]));

test("finite-source: the distribution, and the response beside its target", async () => {
  const [distribution, response] = Object.values(await sources({ sources: [{ ...pair, maxWait: 0.5 }] }));
  expect(heights(distribution, "Nobody waits")).toEqual([
    [0, 0.2],
    [1, 0.4],
  ]);
  expect(heights(distribution, "More jobs")).toEqual([[2, 0.4]]);
  expect(rounded(response.rows[0].values)).toEqual([[0, 2], [2, 3], 2.5]);
});

test("finite-source with loss: the share turned away", async () => {
  const [distribution, blocking] = Object.values(await sources({ loss: true }));
  expect(heights(distribution, "None")).toEqual(rounded([[1, 2 / 3]]));
  expect(blocking.rows[0]).toMatchObject({ label: "pair (2 jobs)", text: "50%" });
});

test("jobs of very unlike lengths are each measured against their own service", async () => {
  const long = { name: "long", meanThink: 100, meanService: 100 };
  const chart = (await sources({ sources: [{ ...pair, count: 1 }, long] }))["Response by job"];
  // Each finds the other there half of the time, and then runs at half speed.
  expect(rounded(chart.rows.map(({ values }) => values[1]))).toEqual([
    [1, 1.5],
    [1, 1.5],
  ]);
});

test("of many sources the worst get bars, and all are on a curve", async () => {
  const many = Array.from({ length: 1500 }, (_, index) => ({
    name: `s${index}`,
    meanThink: 1000,
    meanService: index + 1,
  }));
  const charts = await sources({ servers: 1500, sources: many });
  expect(charts["Response by job"].caption).toBe("The 12 worst of 1,500 are shown.");
  expect(charts["Response by job"].rows[0].label).toBe("s1499");
  const { points } = charts["Response over all sources"].marks[0];
  expect(points.length).toBeLessThan(1000);
  for (const [rank, response] of points) expectClose(response, 1501 - rank, 1e-12);
});

test("100,000 jobs that never wait have a binomial distribution, drawn in few columns", async () => {
  const [chart] = Object.values(await sources({ servers: 1e5, sources: [{ ...pair, count: 1e5 }] }));
  const columns = heights(chart, "Nobody waits");
  expect(columns.length).toBeLessThanOrEqual(150);
  expectClose(Math.max(...columns.map(([, top]) => top)), 1 / Math.sqrt(2 * Math.PI * 25_000), 1e-3);
});

test("a target shorter than the service is shown against the best case", async () => {
  const [chart] = Object.values(await sources({ servers: undefined, sources: [{ ...pair, maxResponse: 1 }] }));
  expect(chart.title).toBe("Response by job, in the best case of 2 servers");
  expect(rounded(chart.rows[0].values)).toEqual([[0, 2], [2, 2], 1]);
});
