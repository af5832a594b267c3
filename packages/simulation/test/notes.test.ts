import { describe, expect, it } from "vitest";
import {
  simulateAdmission,
  simulateFiniteSource,
  simulateGgm,
  simulateMmm,
  simulateNetwork,
  simulateStaffing,
} from "../src/index.js";

const queue = { arrivalRate: 1, meanService: 1, servers: 2 };
const classes = [
  { name: "a", arrivalRate: 0.5, meanService: 1 },
  { name: "b", arrivalRate: 0.5, meanService: 2 },
];
const partition = { classes, policy: { type: "partition", limits: [1, 1] } };
const table = { classes, policy: { type: "table", admit: [[[1]], [[0.5]]] } };
const finite = (discipline, rest = {}) => ({
  servers: 1,
  sources: classes.map(({ name, meanService }) => ({ name, meanService, meanThink: 2 })),
  discipline,
  ...rest,
});
const network = (policy, count) => ({
  stations: [{ name: "cpu" }],
  classes: classes.slice(0, count).map(({ name }) => ({ name, arrivalRate: 0.2, demands: { cpu: 1 } })),
  simulation: { policy },
});
const [arrival, service, think] = ["arrival", "service", "think"].map((role) => ({ [role]: "constant" }));

const notesOf = (simulate, model, distributions = {}) =>
  simulate(model, { maxEvents: 1000, distributions }).notes.filter((note) => !note.includes("did not settle"));

describe("a note", () => {
  it.each([
    [simulateMmm, queue, {}, []],
    [simulateMmm, queue, { service: { type: "erlang", stages: 1 } }, []],
    [simulateMmm, queue, { service: { type: "lognormal", scv: 1 } }, ["exponential times"]],
    [simulateAdmission, partition, service, []],
    [simulateAdmission, partition, { classes: { b: arrival } }, ["Poisson arrivals"]],
    [simulateAdmission, table, {}, []],
    [simulateAdmission, table, service, ["exponential service times"]],
    [simulateFiniteSource, finite("processor-sharing"), { ...service, ...think }, []],
    [simulateFiniteSource, finite("fcfs", { loss: true }), service, []],
    [simulateFiniteSource, finite("fcfs"), service, ["exponential service times"]],
    [simulateFiniteSource, finite("fcfs"), think, ["exponential think times"]],
    [simulateNetwork, network("processor-sharing", 2), service, []],
    [simulateNetwork, network("fcfs", 1), arrival, ["Poisson arrivals"]],
    [simulateNetwork, network("fcfs", 1), service, ["processor sharing"]],
    [simulateNetwork, network("fcfs", 2), {}, ["processor sharing"]],
  ])("names just the assumptions of the formula that the run breaks (%#)", (simulate, model, distributions, broken) => {
    const notes = broken.map((what) => `The analytic values assume ${what}, so the simulated ones may rightly differ.`);
    expect(notesOf(simulate, model, distributions)).toEqual(notes);
  });

  it.each([
    [simulateMmm, { ...queue, capacity: 4, maxBlockingProbability: 0.1, curve: [] }, "maxBlockingProbability"],
    [simulateGgm, { ...queue, arrivalScv: 1, serviceScv: 1, scale: 2, maxWait: 1 }, "scale, maxWait"],
    [simulateAdmission, { ...partition, robustness: {} }, "robustness"],
    [simulateFiniteSource, finite("fcfs", { maxWait: 9, sets: [{}] }), "sets"],
    [simulateNetwork, { ...network("fcfs", 1), method: "exact", distribution: true, curve: false }, "distribution"],
  ])("names the questions that only the formula answers (%#)", (simulate, model, asked) => {
    expect(notesOf(simulate, model)[0]).toBe(`Not simulated, but answered by solving the model: ${asked}.`);
  });
});

it.each([
  [simulateMmm, { ...queue, arrivalRate: 3 }, "unstable"],
  [simulateGgm, { ...queue, arrivalRate: 3, arrivalScv: 1, serviceScv: 1 }, "unstable"],
  [simulateStaffing, { arrivalRate: 1, meanService: 1, maxResponse: 0.5 }, "infeasible"],
  [simulateFiniteSource, finite("fcfs", { servers: undefined, maxResponse: 1 }), "infeasible"],
])("what has no steady state to simulate keeps its status (%#)", (simulate, model, status) => {
  expect(simulate(model, { maxEvents: 1000 }).status).toBe(status);
});
