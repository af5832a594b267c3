import { expectError } from "@queuewise/oracles/assertions";
import { expect, test } from "vitest";
import { solveNetwork } from "../src/index.js";
import { closed, delay, network, pool, pooled, solved } from "./models.js";

const withStation = (station, rest = {}) => closed([station], [1], 2, rest);
const withClass = (jobClass, rest = {}) => network([{}], [{ population: 2, demands: [1], ...jobClass }], rest);
const open = (jobClass, rest = {}) => withClass({ population: undefined, arrivalRate: 0.5, ...jobClass }, rest);
const asking = (rest) => withStation({}, rest);
const raw = (jobClass) => ({ stations: [{ name: "a" }], classes: [{ name: "A", population: 1, ...jobClass }] });
const many = (count, item) => new Array(count).fill(item);
const classes = (count, population, stations = 1) => many(count, { population, demands: many(stations, 1) });
const split = (fixedSplit, demands = [1, 1], population = 2) =>
  closed(
    demands.map(() => pooled),
    demands,
    population,
    pool(2, { fixedSplit }),
  );

test.each([
  [withClass({ demands: [-1] }), "invalid-value", 'classes[0].demands.a of "A" must be a number of at least 0, not -1'],
  [withClass({ demands: [1, 1] }), "unknown-name", 'demands.b of "A" names an unknown station, "b"'],
  [withClass({ demands: [0] }), "invalid-model", 'classes[0].demands of "A" leaves the class nowhere to spend time'],
  [withClass({ population: 2.5 }), "invalid-value", 'classes[0].population of "A" must be a whole number'],
  [withClass({ population: undefined }), "missing-field", 'population of "A" is missing: give population'],
  [withClass({ meanThink: -1 }), "invalid-value", "classes[0].meanThink"],
  [withClass({ maxResponse: 0 }), "invalid-value", "classes[0].maxResponse"],
  [withClass({ think: 1 }), "unknown-field", 'did you mean "meanThink"'],
  [withClass({ serviceTimes: {} }), "invalid-model", 'serviceTimes of "A" cannot go with demands; keep one'],
  [withClass({ visits: {} }), "invalid-model", 'visits of "A" cannot go with demands; give serviceTimes'],
  [withClass({ routing: {} }), "invalid-model", "routing of"],
  [withClass({ referenceStation: "a" }), "invalid-model", "referenceStation of"],
  [raw({}), "missing-field", 'demands of "A" is missing: give demands or serviceTimes'],
  [open({ population: 0 }), "invalid-model", 'population of "A" is for closed classes'],
  [open({ meanThink: 1 }), "invalid-model", "meanThink of"],
  [open({ maxResponse: 1 }), "invalid-model", "maxResponse of"],
  [open({ arrivalRate: -1 }), "invalid-value", "classes[0].arrivalRate"],
  [withStation({ speeds: [1, 0] }), "invalid-value", 'stations[0].speeds[1] of "a" must be a number above 0'],
  [withStation({ speeds: [] }), "invalid-value", "must not be empty"],
  [withStation({ servers: 0 }), "invalid-value", "stations[0].servers"],
  [withStation({ type: "fifo" }), "invalid-value", "stations[0].type", "queue, delay"],
  [withStation({ servers: 2, speeds: [1] }), "invalid-model", 'stations[0].speeds of "a" cannot go with servers'],
  [withStation({ ...delay, servers: 2 }), "invalid-model", "cannot go with type delay"],
  [withStation(pooled), "unknown-name", 'stations[0].processorPool of "a" names an unknown pool'],
  [withStation(pooled, pool(0)), "invalid-value", 'processorPools[0].processors of "p"'],
  [asking({ processorPools: {} }), "invalid-value", "processorPools must be a list"],
  [asking({ stations: [] }), "invalid-value", "stations must not be empty"],
  [asking({ classes: [] }), "invalid-value", "classes must not be empty"],
  [asking({ method: "mva" }), "invalid-value", "method must be one of exact"],
  [asking({ distributions: true }), "unknown-field", 'did you mean "distribution"'],
  [asking({ distribution: 1 }), "invalid-value", "distribution must be true or false"],
  [
    asking({ sensitivity: true, method: "linearizer" }),
    "unsupported",
    "sensitivity needs method exact, not linearizer",
  ],
  [asking({ curve: { to: 1 } }), "unknown-field", "curve.to"],
  [asking({ curve: { class: "B" } }), "unknown-name", "curve.class names an unknown closed class"],
  [asking({ curve: { points: 1 } }), "invalid-value", "curve.points"],
  [asking({ curve: { population: -1 } }), "invalid-value", "curve.population"],
  [open({}, { curve: true }), "invalid-model", "curve needs a class with a population"],
  [asking({ equivalent: { stations: ["x"] } }), "unknown-name", "equivalent.stations[0] names an unknown station"],
  [asking({ equivalent: { station: "a" } }), "unknown-field", "equivalent.station"],
  [open({}, { equivalent: { stations: ["a"] } }), "missing-field", "equivalent.population"],
  [network([{}], classes(2, 1), { equivalent: { stations: ["a"] } }), "unsupported", "exactly one class, not 2"],
  [{ ...split(false), equivalent: { stations: ["a"] } }, "invalid-model", 'all stations of the pool "p" or none'],
  [
    network([pooled], classes(2, 1), pool(1, { states: true })),
    "unsupported",
    'processorPools[0].states of "p"',
    "not 2",
  ],
  [withStation(pooled, pool(1, { states: 1 })), "invalid-value", "processorPools[0].states"],
  [
    network([pooled], classes(2, 1), pool(1, { fixedSplit: true })),
    "unsupported",
    'processorPools[0].fixedSplit of "p" needs a network of one closed class',
  ],
  [split(true, [1], 0), "unsupported", "one closed class"],
  [withStation({}, pool(1, { fixedSplit: true })), "unsupported", "jobs that visit the pool"],
  [split({ step: 0.3 }), "invalid-value", 'fixedSplit.step of "p" must divide the 2 processors evenly'],
  [split({ step: 2 }), "invalid-value", "at least 2 parts"],
  [split({ step: 0 }), "invalid-value", "processorPools[0].fixedSplit.step", "above 0"],
  [split({ parts: 2 }), "unknown-field", "fixedSplit.parts"],
  [withClass({ demands: [1e308], population: 5 }), "out-of-range", "try other units"],
])("bad input %# is named", (model, code, ...words) => {
  expectError(() => solveNetwork(model), code, ...words);
});

test.each([
  [network([{}], classes(6, 100)), "steps of work", '"schweitzer" or "linearizer"'],
  [network([{}], classes(400, 100)), "steps of work"],
  [network([{ servers: 2 }], classes(6, 100)), "steps of work", '"schweitzer" or "linearizer"'],
  [closed([{ servers: 2 }], [1], 5e7), "numbers held in memory"],
  [closed(many(2, { servers: 1e5 }), [1, 1], 1e6), "steps of work"],
  [
    network([{ servers: 1e10 }], [{ arrivalRate: 1e10 - 1, demands: [1] }]),
    "make the stations with the most servers delays",
  ],
  [network([{}], classes(200, 9), { method: "linearizer" }), 'set method to "schweitzer"'],
  [network([{}], classes(1000, 9), { method: "schweitzer" }), "use fewer classes"],
  [asking({ curve: { population: 1e7 } }), "points on the curve", "curve.points"],
  [asking({ curve: { population: 1e9, points: 9 } }), "numbers held in memory"],
  [asking({ equivalent: { stations: ["a"], population: 1e8 } }), "speeds", "equivalent.population"],
  [closed([delay], [1], 1e8, { distribution: true }), "probabilities", "ask only for means"],
  [network([delay], classes(5, 100), { distribution: true }), "ask only for means"],
  [open({ arrivalRate: 1 - 1e-9 }, { distribution: true }), "probabilities in one distribution"],
  [withClass({ maxResponse: 1e300 }), "populations to search", "lower maxResponse"],
  [split(true, many(101, 1)), "stations in a pool"],
  [network(many(1001, {}), classes(1000, 0)), "pairs of a station and a class"],
  [
    { ...closed(many(2001, {}), [], 1), classes: raw({ serviceTimes: {}, routing: {} }).classes },
    "stations with a routing",
  ],
])("work past limit %# is refused", (model, ...words) => {
  expectError(() => solveNetwork(model), "too-large", ...words);
});

test("fields that ask for nothing are accepted", () => {
  const model = open(
    { meanThink: 0, maxResponse: null },
    { curve: false, distribution: false, processorPools: [], kind: "network" },
  );
  expect(solved(model)).toEqual(solved(open({})));
});
