// Noetzel's theorems 1 to 5, and Norton's.
import { expectClose } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { equivalentStation } from "../src/index.js";
import {
  between,
  closed,
  closedNetworks,
  eighths,
  listOf,
  pool,
  pooled,
  risingSpeeds,
  solved,
  throughputOf,
  total,
  unpooledStation,
} from "./models.js";

const withSpeeds = (lists, population, rest = {}, demands = lists.map(() => 1)) =>
  closed(
    lists.map((speeds) => ({ speeds })),
    demands,
    population,
    rest,
  );
const derivatives = (model) =>
  solved({ ...model, sensitivity: true }).classes[0].sensitivity.stations.map((one) => one.speedDerivatives);

test.each([
  ["1", 2, 2],
  ["2", 3, 6],
])("theorem %s: where no queue slows down, more jobs never lower throughput", (_, least, most) => {
  fc.assert(
    fc.property(listOf(risingSpeeds, least, most), (lists) => {
      const { points } = solved(withSpeeds(lists, 25, { curve: true })).curve;
      for (let n = 1; n < 25; n++) expect(points[n].throughput / points[n - 1].throughput).toBeGreaterThan(1 - 1e-14);
    }),
    { numRuns: 40 },
  );
});

test("theorem 3a: throughput has no extremum in any one rate", () => {
  fc.assert(
    fc.property(listOf(listOf(eighths, 5), 2), between(0, 4), ([first, second], n) => {
      const slopes = [0.01, 1, 100].map((speed) => derivatives(withSpeeds([first, second.with(n, speed)], 5))[1][n]);
      expect(slopes.some((slope) => slope > 1e-12) && slopes.some((slope) => slope < -1e-12)).toBe(false);
    }),
    { numRuns: 40 },
  );
});

test("theorem 3b: if one queue never slows down, each rate of the other helps", () => {
  fc.assert(
    fc.property(risingSpeeds, listOf(eighths, 5), (first, second) => {
      expect(Math.min(...derivatives(withSpeeds([first, second], 5))[1])).toBeGreaterThanOrEqual(0);
    }),
  );
});

test("theorem 3c: where U(n) does not help, u(N - n) does", () => {
  let seen = 0;
  fc.assert(
    fc.property(listOf(listOf(eighths, 5), 2), (lists) => {
      const [first, second] = derivatives(withSpeeds(lists, 5));
      const useless = [1, 2, 3, 4].filter((n) => second[n - 1] <= 0);
      seen += useless.length;
      expect(useless.filter((n) => first[5 - n - 1] <= 0)).toEqual([]);
    }),
  );
  expect(seen).toBeGreaterThan(10);
});

test("theorem 4: every allocation that wastes nothing gives R over the total demand, and a reserve gives less", () => {
  fc.assert(
    fc.property(listOf(eighths, 4), listOf(eighths, 2), between(0, 4), (powers, demands, n) => {
      const lists = [
        [...powers, 4],
        [...powers.map((power) => 4 - power).reverse(), 4],
      ];
      expectClose(throughputOf(withSpeeds(lists, 5, {}, demands)), 4 / total(demands), 1e-14);
      const reserve = [lists[0].with(n, lists[0][n] / 2), lists[1]];
      expect(throughputOf(withSpeeds(reserve, 5, {}, demands))).toBeLessThan(4 / total(demands));
    }),
  );
});

test("theorem 5: with more queues, n/N of the power reaches that maximum, as a pool does, and other rules fall short", () => {
  fc.assert(
    fc.property(listOf(eighths, 3), listOf(listOf(eighths, 4), 3), between(1, 4), (demands, others, power) => {
      const best = power / total(demands);
      const proportional = [1, 2, 3, 4].map((n) => (n / 4) * power);
      expectClose(
        throughputOf(
          withSpeeds(
            demands.map(() => proportional),
            4,
            {},
            demands,
          ),
        ),
        best,
        1e-14,
      );
      expectClose(throughputOf(closed([pooled, pooled, pooled], demands, 4, pool(power))), best, 1e-14);

      const at = (k, n) => (n === 0 ? 0 : others[k][n - 1]);
      const needs = [0, 1, 2, 3, 4].flatMap((a) =>
        Array.from({ length: 5 - a }, (_, b) => at(0, a) + at(1, b) + at(2, 4 - a - b)),
      );
      const affordable = others.map((speeds) => speeds.map((speed) => (speed * power) / Math.max(...needs)));
      expect(throughputOf(withSpeeds(affordable, 4, {}, demands))).toBeLessThan(best * (1 + 1e-14));
    }),
  );
});

test("the derivatives equal finite differences, also with several classes and open traffic", () => {
  fc.assert(
    fc.property(closedNetworks({ station: unpooledStation }), (given) => {
      const demands = Object.fromEntries(given.stations.map(({ name }) => [name, 1]));
      const model = { ...given, classes: [...given.classes, { name: "open", arrivalRate: 0.03, demands }] };
      const { sensitivity, throughput } = solved({ ...model, sensitivity: true }).classes[0];
      const slope = (change) => (throughputOf(change(1 + 1e-5)) - throughputOf(change(1 - 1e-5))) / 2e-5 / throughput;
      for (const [k, { name, elasticity, speedDerivatives = [] }] of (sensitivity?.stations ?? []).entries()) {
        const faster = (factor) => ({
          ...model,
          classes: model.classes.map((one) => ({
            ...one,
            demands: { ...one.demands, [name]: one.demands[name] / factor },
          })),
        });
        expect(elasticity).toBeCloseTo(slope(faster), 7);
        const { speeds = [] } = model.stations[k];
        expect(speedDerivatives).toHaveLength(speeds.length);
        for (const [n, speed] of speeds.entries()) {
          const one = (factor) => ({
            ...model,
            stations: model.stations.with(k, { name, speeds: speeds.with(n, speed * factor) }),
          });
          expect((speedDerivatives[n] * speed) / throughput).toBeCloseTo(slope(one), 7);
        }
      }
    }),
    { numRuns: 50 },
  );
});

test("the station most worth speeding up need not be the bottleneck", () => {
  const best = (population) => solved(closed([{ servers: 8 }, {}], [4, 1], population, { sensitivity: true }));
  expect(best(2)).toMatchObject({ bottleneck: "b", classes: [{ sensitivity: { bestStation: "a" } }] });
  expect(best(900).classes[0].sensitivity).toMatchObject({ bestStation: "b", stations: [{ elasticity: 0 }, {}] });
  const thinker = { stations: [{ name: "a" }], classes: [{ name: "A", population: 1, meanThink: 1, demands: {} }] };
  expect(solved({ ...thinker, sensitivity: true }).classes[0].sensitivity).toEqual({
    stations: [{ name: "a", elasticity: 0 }],
  });
});

test("Norton: the equivalent station leaves the rest of the network as it was", () => {
  fc.assert(
    fc.property(
      listOf(unpooledStation, 2),
      listOf(eighths, 4),
      between(1, 30),
      ([kept, folded], demands, population) => {
        const model = closed([kept, folded, pooled, pooled], demands, population, pool(2));
        const request = { stations: ["b", "c", "d"] };
        const whole = solved({ ...model, equivalent: request });
        const { demand, speeds } = equivalentStation(model, request);
        expect(whole.equivalent).toEqual({ demand: total(demands.slice(1)), speeds });
        const reduced = solved(closed([kept, { speeds }], [demands[0], demand], population));
        expectClose(reduced.classes[0].throughput, whole.classes[0].throughput, 1e-13);
        expectClose(reduced.stations[0].meanInSystem, whole.stations[0].meanInSystem, 1e-13);
      },
    ),
    { numRuns: 50 },
  );
});

test("Norton: think time stays outside, and an open class needs a population", () => {
  const model = closed([{}, {}], [1, 1], 0);
  const request = { stations: ["a", "b"], population: 3 };
  // Two equal servers do 2n / (n + 1) together.
  const expected = { demand: 2, speeds: [1, 4 / 3, 1.5] };
  const [jobClass] = model.classes;
  expect(equivalentStation({ ...model, classes: [{ ...jobClass, meanThink: 9 }] }, request)).toEqual(expected);
  expect(
    equivalentStation({ ...model, classes: [{ ...jobClass, population: undefined, arrivalRate: 9 }] }, request),
  ).toEqual(expected);
  expect(equivalentStation(model, { stations: ["a"] }).speeds).toEqual([1]);
});
