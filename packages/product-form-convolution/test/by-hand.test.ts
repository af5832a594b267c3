import { expectClose } from "@queuewise/oracles/assertions";
import { expect, test } from "vitest";
import { closed, delay, network, pool, pooled, solved, throughputOf } from "./models.js";

test.each([
  ["mva", {}],
  ["convolution", { servers: 2 }],
])("by %s, an open job at a queue of constant speed finds every closed job that is there", (method, other) => {
  const classes = [
    { population: 3, demands: [1, 2] },
    { arrivalRate: 0.5, demands: [1, 0] },
  ];
  const result = solved(network([{ speeds: [2] }, other], classes));
  const [queue] = result.stations;
  expect(result.method).toBe(method);
  expectClose(result.classes[1].meanResponse, (1 + queue.classes[0].meanInSystem) / (2 - 0.5), 1e-14);
  expectClose(queue.utilization, (result.classes[0].throughput + 0.5) / 2, 1e-14);
  // The open jobs leave the closed ones a speed of 3/2.
  expectClose(result.classes[0].throughput, throughputOf(closed([{}, other], [1 / 1.5, 2], 3)), 1e-14);
});

test.each([1e-200, 1, 1e200])("two jobs at speeds 2 and 3 beside a queue, in a unit of %d", (unit) => {
  // With 0, 1 and 2 jobs at the first station, the states weigh 1, 1/2 and 1/6.
  const { classes, stations } = solved(closed([{ speeds: [2, 3] }, {}], [unit, unit], 2));
  expectClose(classes[0].throughput, 0.9 / unit, 1e-14);
  expectClose(stations[0].utilization, 0.4, 1e-14);
});

test("servers two standard deviations above a large load still make jobs wait, as Erlang C says", () => {
  const [load, servers] = [1e5, 100_600];
  let blocking = 1;
  for (let count = 1; count <= servers; count++) blocking = (load * blocking) / (count + load * blocking);
  const waiting = blocking / (1 - (load / servers) * (1 - blocking));
  const { classes } = solved(network([{ servers }], [{ arrivalRate: load, demands: [1] }]));
  // Horner's rule rounds once for each of the servers.
  expectClose(classes[0].meanResponse, 1 + waiting / (servers - load), 1e-12);
});

test("a distribution goes on past a trough, to a speed that holds the jobs", () => {
  const speeds = [...Array(30).fill(10), 1e-30, 10];
  const model = network([{ speeds }], [{ arrivalRate: 1, demands: [1] }], { distribution: true });
  // The weights fall tenfold from 1 with each job, and are back at 1 with 31.
  expectClose(solved(model).stations[0].distribution[31], 9 / 20, 1e-14);
});

test("many jobs in a pool are binomial over its stations", () => {
  const { stations } = solved(closed([pooled, pooled], [1, 3], 4000, { ...pool(1), distribution: true }));
  const { distribution } = stations[0];
  const mean = distribution.reduce((total, probability, jobs) => total + probability * jobs, 0);
  expectClose(mean, 1000, 1e-13);
  expectClose(distribution[1001] / distribution[1000], 3000 / 1001 / 3, 1e-13);
});

test.each([1e-20, 1, 1e20])("the derivative by a speed keeps its digits at a demand of %d", (demand) => {
  const { classes } = solved(closed([{}, { speeds: [1, 2] }], [1, demand], 2, { sensitivity: true }));
  const [first, second] = classes[0].sensitivity.stations[1].speedDerivatives;
  // Throughput is G(1) / G(2), with G(1) = 1 + D / s₁ and G(2) = G(1) + D² / (s₁ s₂).
  const common = (demand / (1 + demand + demand ** 2 / 2)) ** 2;
  expectClose(second, (common * (1 + demand)) / 4, 1e-14);
  if (demand >= 1) expectClose(first, common / 2, 1e-14);
});

test("only closed classes with jobs have a sensitivity, and a curve to no jobs is empty", () => {
  const { classes, curve } = solved(closed([{}], [1], 0, { sensitivity: true, curve: true }));
  expect(classes[0]).not.toHaveProperty("sensitivity");
  expect(curve.points).toEqual([]);
});

test("a class that stays away has no bearing on an equivalent station or a pool's states", () => {
  const classes = [
    { population: 2, demands: [1, 0, 0] },
    { population: 1, demands: [0, 0, 1] },
  ];
  const asked = { ...pool(2, { states: true }), equivalent: { stations: ["a", "b"] } };
  const { equivalent, processorPools } = solved(network([pooled, {}, {}], classes, asked));
  expect(equivalent).toEqual({ demand: 1, speeds: [1, 2] });
  expect(processorPools[0].states.at(-1)).toEqual({ jobs: { a: 2 }, processors: { a: 2 }, probability: 1 });
});

test("as many processors as stations go one to each", () => {
  const [{ fixedSplit }] = solved(closed([pooled, pooled], [1, 9], 3, pool(2, { fixedSplit: true }))).processorPools;
  expect(fixedSplit).toMatchObject({ processors: { a: 1, b: 1 }, step: 1 });
});

test("balanced bounds need every queue to have one speed and one class", () => {
  const boundsOf = (model) => solved(model).classes[0].bounds;
  const plain = boundsOf(closed([{}, {}], [1, 2], 9));
  expect(plain.asymptotic.throughput.upper).toBe(0.5);
  expect(boundsOf(closed([{ speeds: [2, 2] }, {}, { servers: 2 }], [2, 2, 0], 9))).toEqual(plain);
  expect(boundsOf(closed([{ speeds: [1, 2] }, {}], [1, 2], 9))).not.toHaveProperty("balanced");
  const classes = [
    { population: 2, demands: [1, 1, 1] },
    { population: 1, demands: [1, 0, 0] },
  ];
  expect(boundsOf(network([{}, {}, delay], classes))).not.toHaveProperty("balanced");
});
