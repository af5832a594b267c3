import { expectClose } from "@queuewise/oracles/assertions";
import { toNumber } from "@queuewise/oracles/exact";
import { sumOverStates } from "@queuewise/oracles/network-states";
import fc from "fast-check";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { closed, closedNetworks, delay, network, pool, pooled, solved, total } from "./models.js";

const small = closedNetworks().filter(({ classes }) => total(classes.map(({ population }) => population)) <= 6);

test("every measure of a small network equals the exact sum over all states", () => {
  fc.assert(
    fc.property(small, (model) => {
      const result = solved({ ...model, distribution: true });
      const { throughputs, mean } = sumOverStates(model);
      for (const [r, jobClass] of result.classes.entries()) {
        expectClose(jobClass.throughput, throughputs[r], 1e-14);
        const jobs = mean((state) => total(model.stations.map((_, k) => state[k][r])));
        expectClose(jobClass.meanInSystem, jobs, 1e-14);
        expectClose(jobClass.meanResponse, jobs.equals(0) ? 0 : jobs.div(throughputs[r]), 1e-14);
      }
      for (const [k, station] of result.stations.entries()) {
        const { type, speeds, servers = 1, processorPool } = model.stations[k];
        for (const [r, part] of station.classes.entries()) {
          expectClose(
            part.meanInSystem,
            mean((state) => state[k][r]),
            1e-14,
          );
          const load = toNumber(throughputs[r]) * part.demand;
          const busy = speeds
            ? mean((state) => new Fraction(state[k][r], Math.max(1, total(state[k]))))
            : load / (processorPool ? model.processorPools[0].processors : servers);
          expectClose(part.utilization, type === "delay" ? 0 : busy, 1e-14);
        }
        expectClose(total(station.distribution), 1, 1e-14);
        for (const [n, probability] of station.distribution.entries()) {
          expectClose(
            probability,
            mean((state) => Number(total(state[k]) === n)),
            1e-14,
          );
        }
      }
    }),
    { numRuns: 120 },
  );
});

test("the curve holds log G, throughput and response at every population", () => {
  fc.assert(
    fc.property(small, fc.nat(), (model, pick) => {
      const r = pick % model.classes.length;
      const { curve } = solved({ ...model, curve: { class: model.classes[r].name, population: 3 } });
      expect(curve.class).toBe(model.classes[r].name);
      expect(curve.points.map(({ population }) => population)).toEqual([1, 2, 3]);
      for (const { population, throughput, meanResponse, logNormalizingConstant } of curve.points) {
        const exact = sumOverStates({ ...model, classes: model.classes.with(r, { ...model.classes[r], population }) });
        expectClose(throughput, exact.throughputs[r], 1e-14);
        const jobs = exact.mean((state) => population - state.at(-1)[r]);
        expectClose(meanResponse, jobs.div(exact.throughputs[r]), 1e-14);
        expectClose(Math.exp(logNormalizingConstant), exact.constant, 1e-13);
      }
    }),
    { numRuns: 25 },
  );
});

test("a curve runs to the first closed class's population, and can be thinned", () => {
  const model = network(
    [{}],
    [
      { arrivalRate: 0.5, demands: [1] },
      { population: 9, demands: [2] },
    ],
  );
  const populations = (curve) => solved({ ...model, curve }).curve.points.map(({ population }) => population);
  expect(populations(true)).toHaveLength(9);
  expect(populations({ points: null })).toHaveLength(9);
  expect(populations({ points: 3 })).toEqual([1, 5, 9]);
  expect(populations({ population: 1 })).toEqual([1]);
  expect(populations({ population: 0 })).toEqual([]);
  // The open class takes half of the speed, so G(n) = 4^n.
  expectClose(solved({ ...model, curve: true }).curve.points[8].logNormalizingConstant, 9 * Math.log(4), 1e-15);
});

test("a curve keeps a tiny response beside a huge think time, and log G where G overflows", () => {
  const thinking = network([{}], [{ population: 2, meanThink: 1e9, demands: [1e-9] }], { curve: true });
  expectClose(solved(thinking).curve.points[1].meanResponse, 1e-9, 1e-15);
  const { points } = solved(closed([{}, {}], [10, 10], 5000, { curve: true })).curve;
  expectClose(points[4999].logNormalizingConstant, Math.log(5001) + 5000 * Math.log(10), 1e-14);
});

test("sixteen cores and a disk stay right where textbook MVA turns negative", () => {
  const result = solved(network([{ servers: 16 }, {}], [{ population: 100, meanThink: 2, demands: [1, 0.05] }]));
  // From a sum in exact fractions.
  expectClose(result.classes[0].throughput, 15.999972804885928, 1e-14);
  expectClose(result.stations[0].meanInSystem, 64.0003854396798, 1e-14);
  expect(result).toMatchObject({ standing: "exact", method: "convolution", bottleneck: "a" });
  expect(Object.keys(result)).toEqual(["status", "standing", "method", "bottleneck", "classes", "stations"]);
});

test("it takes the cheapest exact method", () => {
  const methodOf = (station, population) => solved(closed([station, delay], [1, 1], population)).method;
  expect(methodOf({}, 5)).toBe("mva");
  expect(methodOf({ speeds: [2, 2, 2] }, 5)).toBe("mva");
  expect(methodOf({ speeds: [2, 2, 3] }, 2)).toBe("mva");
  expect(methodOf({ servers: 4 }, 5)).toBe("convolution");
  expect(methodOf({ servers: 5 }, 5)).toBe("closed-form");
});

test("classes that never queue may be of any size", () => {
  const result = solved(
    network(
      [delay, { servers: 1e15 }, {}],
      [
        { population: 1e15, meanThink: 5, demands: [2, 3, 0] },
        { population: 4, demands: [0, 0, 2] },
      ],
    ),
  );
  expect(result.classes.map(({ throughput }) => throughput)).toEqual([1e14, 0.5]);
  expect(result.stations.map(({ meanInSystem }) => meanInSystem)).toEqual([2e14, 3e14, 4]);
});

test("an empty network is idle", () => {
  const result = solved(closed([{}, { speeds: [1, 2] }], [1, 1], 0, { distribution: true, sensitivity: true }));
  expect(result.classes).toEqual([{ name: "A", throughput: 0, meanResponse: 0, meanInSystem: 0 }]);
  expect(result.stations[1]).toMatchObject({ utilization: 0, meanInSystem: 0, distribution: [1] });
  expect(result).not.toHaveProperty("bottleneck");
});

test("the bottleneck is judged by load over top speed", () => {
  const ramp = { speeds: [1, 2, 3, 4, 5, 6, 7, 8] };
  const result = solved(closed([ramp, {}, delay], [4, 0.7, 9], 14));
  expect(result.stations[0].utilization).toBeGreaterThan(result.stations[1].utilization);
  expect(result.bottleneck).toBe("b");
  expect(solved(closed([pooled, pooled, {}], [1, 1, 0.9], 9, pool(2))).bottleneck).toBe("p");
});

test("names of Object's members are ordinary, and the model is left as it was", () => {
  const text = `{"stations":[{"name":"__proto__"},{"name":"constructor","speeds":[1,2]}],"classes":[{"name":"toString","population":2,"demands":{"__proto__":4}}]}`;
  const model = JSON.parse(text);
  expect(solved(model).stations.map(({ meanInSystem }) => meanInSystem)).toEqual([2, 0]);
  expect(JSON.stringify(model)).toBe(text);
});
