import { expectClose } from "@queuewise/oracles/assertions";
import { expect, test } from "vitest";
import { parseAxis, parseChange, setFields, sweep } from "../src/index.js";
import { thrownBy } from "./thrown.js";

const demands = { app: 1, "db.eu": 2 };
const network = {
  kind: "network",
  stations: [{ name: "app", servers: 2 }, { name: "db.eu" }, { name: "0" }],
  classes: [
    { name: "web", population: 3, demands },
    { name: "__proto__", arrivalRate: 0.1, demands },
  ],
};
const set = async (text) => setFields(network, [await parseChange(text)]);

test.each([
  ["stations[0].servers=8", ["stations", 0, "servers"], 8],
  ["stations.1.servers=8", ["stations", 1, "servers"], 8],
  ["stations.0.servers=8", ["stations", 2, "servers"], 8],
  ["stations.db.eu.servers=8", ["stations", 1, "servers"], 8],
  ["stations[db.eu].speeds=[1, 2]", ["stations", 1, "speeds"], [1, 2]],
  ["app.servers=8", ["stations", 0, "servers"], 8],
  ["population=9", ["classes", 0, "population"], 9],
  ["web.meanThink=2s", ["classes", 0, "meanThink"], "2s"],
  ["__proto__.demands.db.eu=5", ["classes", 1, "demands", "db.eu"], 5],
  ["name=a=b", ["name"], "a=b"],
  ["app.servers=", ["stations", 0], { name: "app" }],
])("%s", async (text, path, value) => {
  expect(path.reduce((node, key) => node[key], await set(text))).toEqual(value);
});

test("a change touches neither the original, nor a part that it shares, nor any prototype", async () => {
  const changed = await set("web.demands.__proto__.polluted=1");
  expect(Object.keys(changed.classes[0].demands)).toContain("__proto__");
  expect([changed.classes[1].demands, demands, {}.polluted]).toEqual([
    { app: 1, "db.eu": 2 },
    { app: 1, "db.eu": 2 },
    undefined,
  ]);
});

test.each([
  ["demands.app=1", "ambiguous", "classes.0.demands.app"],
  ["stations.apq.servers=1", "unknown-name", '"app"?'],
  ["stations[7].servers=1", "unknown-name", "0 to 2"],
  ["wbe.population=1", "unknown-field", '"web"?'],
  ["servers", "syntax", "PATH=VALUE"],
  ["name=[", "syntax", "name"],
])("%s is refused", async (text, code, words) => {
  expect(await thrownBy(() => set(text))).toMatchObject({ code, message: expect.stringContaining(words) });
});

test.each([
  ["x=0.1:0.5:0.1", [0.1, 0.2, 0.3, 0.4, 0.5]],
  ["x=0.3:0:-0.1", [0.3, 0.2, 0.1, 0]],
  ["x=1:3", [1, 2, 3]],
  ["x=1:6:2", [1, 3, 5]],
  ["x=500ms:1.5s:500ms", [0.5, 1, 1.5]],
  ["x=80%,90%", [0.8, 0.9]],
  ["x=1Ki:2Ki:1Ki", [1024, 2048]],
  ["x=fcfs,2,null", ["fcfs", 2, null]],
])("the axis %s", (text, values) => {
  expect(parseAxis(text).values).toEqual(values);
});

test.each([
  ["x=1:2:0", "invalid-value"],
  ["x=2:1:1", "invalid-value"],
  ["x=a:b", "syntax"],
  ["x=", "syntax"],
  ["x=0:1e12:1", "too-large"],
])("the axis %s is refused", async (text, code) => {
  expect((await thrownBy(() => parseAxis(text))).code).toBe(code);
});

const queue = { kind: "mmm", arrivalRate: 1, meanService: 1, servers: 1 };

test("a grid follows M/M/1's response time, and goes on past an unstable point", async () => {
  const { points } = await sweep(queue, ["arrivalRate=2,1", "meanService=500ms,250ms"].map(parseAxis));
  expect(points.map(({ values }) => values)).toEqual([
    [2, 0.5],
    [2, 0.25],
    [1, 0.5],
    [1, 0.25],
  ]);
  expect(points[0].result.status).toBe("unstable");
  for (const { values, result } of points.slice(1))
    expectClose(result.meanResponse, 1 / (1 / values[1] - values[0]), 1e-14);
});

test("a sweep names a bad point, refuses bad axes, and stops on request", async () => {
  const run = (...axes) => thrownBy(() => sweep(queue, axes.map(parseAxis)));
  expect((await run("servers=1,1.5")).message).toMatch(/^at servers=1.5: servers must be/);
  expect((await run("servers=1s,2s")).code).toBe("invalid-value");
  expect((await run("servers=1", "servers=2")).code).toBe("duplicate-name");
  expect((await run("servers=1:1000", "arrivalRate=1:1000")).code).toBe("too-large");
  expect((await run("servers=1", "arrivalRate=1", "meanService=1")).message).toContain("one or two");
  expect(await sweep(queue, [parseAxis("servers=1:9")], { signal: AbortSignal.abort() })).toMatchObject({
    stopped: "aborted",
    points: [{ values: [1] }],
  });
});
