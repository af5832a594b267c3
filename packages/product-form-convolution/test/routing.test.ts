import { expectClose, expectError } from "@queuewise/oracles/assertions";
import { expect, test } from "vitest";
import { solveNetwork } from "../src/index.js";
import { closed, solved } from "./models.js";

const serviceTimes = { a: 1, b: 2, c: 4 };
const modelOf = (jobClass) => ({
  ...closed([{}, {}, {}], [], 0),
  classes: [{ name: "A", population: 4, serviceTimes, ...jobClass }],
});
const visitsOf = (jobClass) => solved(modelOf(jobClass)).stations.map(({ classes }) => classes[0].visits);
const transitions = { a: { b: 0.75, c: 0.25 }, b: { a: 1 }, c: { a: 1 } };

test("service times with visits equal their products as demands", () => {
  const [byVisits, byDemands] = [
    solved(modelOf({ visits: { a: 8, c: 0 } })),
    solved(closed([{}, {}, {}], [8, 2, 0], 4)),
  ];
  expect(byVisits.classes).toEqual(byDemands.classes);
  const { throughput } = byDemands.classes[0];
  expect(byVisits.stations[0]).toMatchObject({
    throughput: 8 * throughput,
    offeredLoad: 8 * throughput,
    classes: [{ demand: 8 }],
  });
  expect(byDemands.stations.map((station) => station.throughput)).toEqual([throughput, throughput, 0]);
  expect(visitsOf({ serviceTimes: { b: 1 } })).toEqual([0, 1, 0]);
});

test("a routing gives the visits of one round", () => {
  const routing = { entry: { a: 1 }, transitions: { ...transitions, a: { b: 0.5, c: 0.25 } } };
  expect(visitsOf({ routing })).toEqual([4, 2, 1]);
  expect(visitsOf({ routing, population: undefined, arrivalRate: 0.1 })).toEqual([4, 2, 1]);
});

test("rounds are counted at the reference station, or at a closed matrix's first row", () => {
  expect(visitsOf({ routing: { transitions } })).toEqual([1, 0.75, 0.25]);
  expect(visitsOf({ routing: { transitions }, referenceStation: "c" })).toEqual([4, 3, 1]);
  expect(visitsOf({ visits: { a: 2, b: 4 }, referenceStation: "a" })).toEqual([1, 2, 0.5]);
});

test("a rare way back keeps its precision, and rounded rows are scaled to 1", () => {
  const rare = { c: { a: 1 }, a: { b: 1 - 1e-15, c: 1e-15 }, b: { a: 1 } };
  expectClose(visitsOf({ routing: { transitions: rare } })[0], 1e15, 1e-14);
  const third = 0.3333333333;
  expectClose(
    visitsOf({ routing: { transitions: { ...transitions, a: { a: third, b: third, c: third } } } })[1],
    1 / 3,
    1e-15,
  );
});

const matrix = (rows) => ({ routing: { transitions: { ...transitions, ...rows } } });

test.each([
  [
    matrix({ b: { a: 0.9 } }),
    "invalid-value",
    'classes[0].routing.transitions.b of "A" must sum to 1 in a routing without entry, not 0.9',
  ],
  [matrix({ b: { b: 1 } }), "invalid-model", 'no way from "b" back to "a"'],
  [{ routing: { transitions: { a: { b: 1 } } } }, "invalid-model", 'no way from "b" back to "a"'],
  [matrix({ b: { x: 1 } }), "unknown-name", 'transitions.b.x of "A" names an unknown station'],
  [matrix({ x: { a: 1 } }), "unknown-name", 'transitions.x of "A" names an unknown station'],
  [matrix({ b: { a: 2 } }), "invalid-value", "transitions.b.a"],
  [{ routing: { transitions: {} } }, "invalid-value", "must not be empty"],
  [{ routing: { moves: {} } }, "unknown-field", "routing.moves"],
  [{ routing: null }, "invalid-value", "routing"],
  [{ routing: { entry: { a: 1 }, transitions } }, "invalid-model", "traps jobs"],
  [{ routing: { transitions }, population: undefined, arrivalRate: 1 }, "missing-field", "routing.entry"],
  [{ routing: { transitions }, visits: {} }, "invalid-model", 'routing of "A" cannot go with visits; keep one'],
  [{ routing: { transitions }, serviceTimes: { a: 1 } }, "missing-field", 'serviceTimes.b of "A" is missing, though'],
  [
    { visits: { a: 0 }, referenceStation: "a" },
    "invalid-model",
    'referenceStation of "A" names "a", which the class never visits',
  ],
  [{ referenceStation: "x" }, "unknown-name", "unknown station"],
  [{ visits: { a: -1 } }, "invalid-value", "classes[0].visits.a"],
  [{ visits: { c: 1e308 } }, "out-of-range", 'serviceTimes.c of "A" times its visits'],
  [{ serviceTimes: { a: 0 } }, "invalid-model", 'serviceTimes of "A" leaves the class nowhere'],
])("%j is refused", (jobClass, code, words) => {
  expectError(() => solveNetwork(modelOf(jobClass)), code, words);
});

test("a station that a closed routing never reaches needs no row", () => {
  expect(visitsOf({ routing: { transitions: { a: { b: 1 }, b: { a: 1 } } } })).toEqual([1, 1, 0]);
});
