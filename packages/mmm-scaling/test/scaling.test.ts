// Numbers in brackets are the equations of Kleinrock's paper.
import { expectClose, expectOk } from "@queuewise/oracles/assertions";
import { exactErlangC } from "@queuewise/oracles/birth-death";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solveScaling } from "../src/index.js";
import { between } from "./solved.js";

const scaled = (model) => expectOk(solveScaling(model));
const queues = fc
  .tuple(fc.integer({ min: 1, max: 40 }), between(0.01, 0.99), between(1e-3, 1e3))
  .map(([servers, load, meanService]) => ({ servers, meanService, arrivalRate: (load * servers) / meanService }));

test.each([
  [0.8, [10, 50 / 9, 5, 5, 25 / 9, 2.5]],
  [0.4, [5 / 3, 25 / 21, 5 / 6, 5 / 6, 25 / 42, 5 / 12]],
])("figure 6 at a utilisation of %d: points A to D are structures b, c, e and f", (utilization, responses) => {
  const result = scaled({ arrivalRate: 0.8, meanService: utilization / 0.4, servers: 2 });
  expect(Object.keys(result)).toEqual(["status", "standing", "utilization", "structures"]);
  expect(result).toMatchObject({ standing: "exact", utilization });
  result.structures.forEach(({ meanResponse }, index) => expectClose(meanResponse, responses[index], 1e-15));
  expect(result.structures.map((one) => [one.part, one.queues, one.servers, one.arrivalRate])).toEqual([
    ["a", 2, 1, 0.4],
    ["b", 1, 2, 0.8],
    ["c", 1, 1, 0.8],
    ["d", 2, 1, 0.8],
    ["e", 1, 2, 1.6],
    ["f", 1, 1, 1.6],
  ]);
});

test("(6), (7), (8), (16) and (19), from the exact Erlang C", () => {
  fc.assert(
    fc.property(queues, (model) => {
      const { arrivalRate, meanService, servers } = model;
      const queue = scaled(model).structures[1];
      const load = (arrivalRate * meanService) / servers;
      const waiting = exactErlangC(servers, arrivalRate * meanService).waitProbability;
      expectClose(queue.waitProbability, waiting, 1e-13);
      const queued = (load * queue.waitProbability) / (1 - load);
      expectClose(queue.normalizedResponse, 1 + queue.waitProbability / (servers * (1 - load)), 1e-13);
      expectClose(queue.meanResponse, (servers * load + queued) / arrivalRate, 1e-13);
      expectClose(queue.meanWait, queued / arrivalRate, 1e-13);
      expectClose(queue.meanInQueue, queued, 1e-13);
      expectClose(queue.meanInSystem, servers * load + queued, 1e-13);
      expect(queue.waitProbability).toBeLessThanOrEqual(load * (1 + 1e-15));
    }),
    { numRuns: 20 },
  );
});

test("(9), (20), (21) and (22): splitting a capacity lengthens the response and shortens the wait", () => {
  fc.assert(
    fc.property(queues, (model) => {
      const { splits, utilization, structures } = scaled({ ...model, splits: [1, 2, 3, 10, 50] });
      expectClose(splits[0].meanResponse, utilization / model.arrivalRate / (1 - utilization), 1e-13);
      expectClose(splits[0].meanWait, utilization * splits[0].meanResponse, 1e-13);
      for (const [index, split] of splits.slice(1).entries()) {
        expect(split.meanResponse).toBeGreaterThan(splits[index].meanResponse);
        expect(split.meanWait).toBeLessThan(splits[index].meanWait);
      }
      expect(Math.min(...structures.map((one) => one.meanResponse))).toBe(structures[5].meanResponse);
    }),
  );
});

test("(10), (11), (14) and (15): scaling load and speed together divides the times and keeps the numbers", () => {
  fc.assert(
    fc.property(queues, between(1e-3, 1e6), (model, factor) => {
      const { scales, structures } = scaled({ ...model, scales: [{ load: factor, speed: factor }] });
      expect(scales[0]).toMatchObject({ status: "ok", load: factor, speed: factor });
      for (const field of ["meanResponse", "meanWait"])
        expectClose(scales[0][field] * factor, structures[1][field], 1e-12);
      for (const field of ["meanInSystem", "meanInQueue"]) expectClose(scales[0][field], structures[1][field], 1e-12);
    }),
  );
});

test("(12) and (13): one server with its load times a and its speed times b", () => {
  fc.assert(
    fc.property(between(0.01, 0.9), between(0.1, 10), between(0.1, 10), (load, a, b) => {
      const model = { arrivalRate: load, meanService: 1, servers: 1, scales: [{ load: a, speed: b }] };
      const { scales, structures } = scaled(model);
      const slack = 1 - (load * a) / b;
      if (slack <= 0) return void expect(scales[0]).toMatchObject({ status: "unstable", load: a, speed: b });
      expectClose(scales[0].meanResponse, ((1 - load) / (b * slack)) * structures[1].meanResponse, 1e-11);
      expectClose(scales[0].meanWait, ((a * (1 - load)) / (b * b * slack)) * structures[1].meanWait, 1e-11);
    }),
  );
});

test("(23): the utilisation of one server at a fixed response", () => {
  const { growth } = scaled({ arrivalRate: 0.1, meanService: 4, servers: 1, growth: [1, 50, 1e9], maxResponse: 2 });
  for (const { load, speed, utilization } of growth) {
    expectClose(utilization, (0.2 * load) / (1 + 0.2 * load), 1e-15);
    expectClose(speed, 4 * (0.1 * load + 0.5), 1e-15);
  }
  expect(scaled({ arrivalRate: 0, meanService: 4, servers: 3, growth: [2], maxResponse: 2 }).growth[0].speed).toBe(2);
});

test("to hold the response, the speed grows more slowly than the load", () => {
  fc.assert(
    fc.property(queues, between(1.1, 100), (model, load) => {
      const { growth, structures } = scaled({ ...model, growth: [load], maxResponse: null });
      expectClose(growth[0].meanResponse, structures[1].meanResponse, 1e-11);
      expect(growth[0].speed).toBeLessThan(load);
    }),
  );
});

test("(37): the network's delay weighs each channel by its traffic", () => {
  const channels = [
    { name: "__proto__", arrivalRate: 2, meanService: 0.25 },
    { name: "pair", arrivalRate: 0.8, meanService: 2, servers: 2 },
    { name: "idle", arrivalRate: 0, meanService: 9 },
  ];
  const model = { arrivalRate: 2, meanService: 0.1, servers: 1, channels };
  const { network } = scaled(model);
  expectClose(network.meanResponse, 0.5 + (0.4 * 50) / 9, 1e-15);
  expect(network.channels.map(({ name }) => name)).toEqual(["__proto__", "pair", "idle"]);
  const overloaded = solveScaling({ ...model, channels: [{ name: "thin", arrivalRate: 2, meanService: 1 }] });
  expect(overloaded).toMatchObject({ status: "unstable", serversNeeded: 3, reason: expect.stringContaining('"thin"') });
});

test("no division of traffic and capacity among separate queues beats one queue with all of both", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(between(0.1, 10), between(1.01, 5)), { minLength: 2 }), (parts) => {
      const channels = parts.map(([rate, spare], index) => ({
        name: `${index}`,
        arrivalRate: rate,
        meanService: 1 / (rate * spare),
      }));
      const arrivalRate = parts.reduce((total, [rate]) => total + rate, 0);
      const speed = parts.reduce((total, [rate, spare]) => total + rate * spare, 0);
      const { network, structures } = scaled({ arrivalRate, meanService: 1 / speed, servers: 1, channels });
      expect(structures[1].meanResponse).toBeLessThan(network.meanResponse);
    }),
  );
});

test("overload is a status", () => {
  expect(solveScaling({ arrivalRate: 3, meanService: 1, servers: 3 })).toMatchObject({
    status: "unstable",
    serversNeeded: 4,
  });
});
