import { expectClose } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readModel, solve, writeModel } from "../../src/index.js";
import { closedClass, jmva, openClass, references, station } from "./files.js";

const modelOf = async (text) => (await readModel(text)).model;

const mixed = jmva(
  [closedClass("users", "3.0", 'priority="2"'), openClass("mail", "2.5E-1", 'priority="2"')],
  [
    station("delaystation", "desks", { users: [8, 2], mail: [0, 0] }),
    station("listation", "cpu", { users: [0.5, 6], mail: [1] }, 'servers="2"'),
    station("ldstation", "disk", { users: ["2;1;0.5;"], mail: ["1; 0.5; 0.25; 0.25"] }, 'servers="1"'),
  ],
  {
    parameters: references({ users: "desks", mail: "Arrival Process" }),
    model:
      '<description><![CDATA[ R&D <x> &amp; ]]></description><algParams><algType name="Chow"/></algParams><solutions><a/></solutions><solutions/>',
  },
);

test("every form of station and class carries over", async () => {
  expect(await modelOf(mixed)).toEqual({
    kind: "network",
    description: "R&D <x> &amp;",
    stations: [
      { name: "desks", type: "delay" },
      { name: "cpu", servers: 2 },
      { name: "disk", speeds: [1, 2, 4, 4] },
    ],
    classes: [
      {
        name: "users",
        population: 3,
        referenceStation: "desks",
        serviceTimes: { desks: 8, cpu: 0.5, disk: 2 },
        visits: { desks: 2, cpu: 6, disk: 1 },
      },
      {
        name: "mail",
        arrivalRate: 0.25,
        serviceTimes: { desks: 0, cpu: 1, disk: 1 },
        visits: { desks: 0, cpu: 1, disk: 1 },
      },
    ],
  });
});

test("throughput is counted at the reference station", async () => {
  const stations = [station("listation", "a", { c: [1, 2] }), station("listation", "b", { c: [0.5, 6] })];
  const throughputs = async (parameters) => {
    const result = await solve(await modelOf(jmva([closedClass("c", 1)], stations, { parameters })));
    return [result.classes[0], ...result.stations].map(({ throughput }) => Number(throughput.toFixed(12)));
  };
  // One job takes 2 + 3 for a round of 2 and 6 visits.
  expect(await throughputs("")).toEqual([0.2, 0.4, 1.2]);
  expect(await throughputs(references({ c: "b" }))).toEqual([1.2, 0.4, 1.2]);
});

test("load-dependent times are the times between completions", async () => {
  const stations = [
    station("ldstation", "a", { c: ["2;4"], idle: ["0;0"], away: ["1;9", 0] }),
    station("delaystation", "b", { c: [1], idle: [1], away: [1] }),
  ];
  const [a] = (
    await solve(await modelOf(jmva([closedClass("c", 2), closedClass("idle", 1), closedClass("away", 1)], stations)))
  ).stations;
  // With 0, 1 and 2 jobs at a, the weights are 1/2, 2 and 8.
  expectClose(a.meanInSystem, 18 / 10.5, 1e-15);
  expectClose(a.utilization, 10 / 10.5, 1e-15);
  const unused = jmva([openClass("c", 1)], [station("ldstation", "a", { c: ["0;0"] })]);
  expect((await modelOf(unused)).stations).toEqual([{ name: "a", speeds: [1] }]);
});

test.each([
  ["a byte-order mark and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
  ["blank lines first", (text) => `\n\n${text}`],
  ["no declaration", (text) => text.replace(/<\?.*\?>/, "")],
  ["indented values", (text) => text.replace(/>([\d.;]+)</g, ">\n  $1\n<")],
  ["comments", (text) => text.replaceAll("<visits>", "<!-- <visit> --><visits>")],
  ["single quotes", (text) => text.replaceAll('"', "'")],
  ["a DOCTYPE without entities", (text) => text.replace("<model>", "<!DOCTYPE model>\n<model>")],
])("a file with %s reads the same", async (_, change) => {
  expect(await modelOf(change(mixed))).toEqual(await modelOf(mixed));
});

test.each([
  ["__proto__"],
  ["constructor"],
  ["2024"],
  ["a.b"],
  ["R&amp;D &lt;&#233;&#x1F600;&gt; &amp;lt;", "R&D <é😀> &lt;"],
])("%s is an ordinary name", async (written, name = written) => {
  const text = jmva([closedClass(written, 2)], [station("listation", written, { [written]: [4] })]);
  expect(await solve(await modelOf(text))).toMatchObject({ bottleneck: name, classes: [{ name, throughput: 0.25 }] });
});

test("writing the model as YAML and solving that gives the same result", async () => {
  const time = fc.double({ min: 1e-3, max: 10, noNaN: true });
  const service = fc.tuple(
    fc.constantFrom("listation", "ldstation", "delaystation"),
    time,
    time,
    time,
    fc.integer({ min: 1, max: 3 }),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(service, { minLength: 1, maxLength: 4 }),
      fc.nat(9),
      time,
      async (services, population, rate) => {
        const stations = services.map(([tag, first, second, visits, servers], k) => {
          const times = (base) => (tag === "ldstation" ? `${base};${base / servers}` : base);
          return station(
            tag,
            `s${k}`,
            { c: [times(first), visits], o: [times(second)] },
            tag === "listation" ? `servers="${servers}"` : "",
          );
        });
        const model = await modelOf(
          jmva([closedClass("c", population), openClass("o", rate / 50)], stations, {
            parameters: references({ c: "s0" }),
          }),
        );
        expect(await solve(await modelOf(await writeModel(model)))).toEqual(await solve(model));
      },
    ),
    { numRuns: 25 },
  );
});

test("a damaged file gives a model or an error of ours", async () => {
  const scrap = fc.constantFrom(
    "",
    "<",
    ">",
    "&",
    '"',
    "-",
    "</model>",
    "<__proto__/>",
    "<![CDATA[",
    "<!--",
    "<?",
    "&#0;",
    "<!DOCTYPE",
  );
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: mixed.length }), fc.nat(40), scrap, async (at, length, text) => {
      const outcome = await modelOf(mixed.slice(0, at) + text + mixed.slice(at + length)).catch((error) => error);
      expect(["network", "QueuewiseError"], String(outcome.stack)).toContain(outcome.kind ?? outcome.name);
    }),
    { numRuns: 400 },
  );
});
