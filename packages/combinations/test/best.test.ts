import { bestCombination, createPacker } from "@queuewise/combinations";
import { expectClose, expectError } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bruteForce, smallMachines } from "./machines.js";

const dot = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));

/** The best value, by trying every count of all classes but the last. */
function mostValue(room, demands, prices, at = 0) {
  const most = Math.min(
    ...room.map((amount, r) => Math.floor(amount / demands[at][r]) || (demands[at][r] > 0 ? 0 : Infinity)),
  );
  if (at === demands.length - 1) return most * prices[at];
  let best = 0;
  for (let count = 0; count <= most; count++) {
    const left = room.map((amount, r) => amount - count * demands[at][r]);
    best = Math.max(best, count * prices[at] + mostValue(left, demands, prices, at + 1));
  }
  return best;
}

test("agrees with brute force on small machines with segments", () => {
  const property = fc.property(
    smallMachines,
    fc.array(whole(0, 9), { minLength: 4, maxLength: 4 }),
    (machine, drawn) => {
      const prices = drawn.slice(0, machine.demands.length);
      const all = bruteForce(machine);
      const { counts, value, upperBound, standing } = bestCombination(machine, prices);
      expect([value, dot(counts, prices), standing]).toEqual([
        Math.max(0, ...all.map((other) => dot(other, prices))),
        value,
        "exact",
      ]);
      expectClose(upperBound, value, 2e-13);
      if (value > 0) expect(all).toContainEqual(counts);
    },
  );
  fc.assert(property, { numRuns: 100 });
});

// Prices near the weights' own, as column generation gives them, are the hard case.
test.each([
  { regime: "few jobs, one resource", width: 1, size: 5000, least: 500, most: 3000, classes: 9 },
  { regime: "few jobs, small amounts", width: 2, size: 500, least: 40, most: 250, classes: 8 },
  { regime: "few jobs, large amounts", width: 3, size: 1e9, least: 7e7, most: 4e8, classes: 10 },
  { regime: "few jobs, no whole amounts", width: 2, size: 1e6, least: 7e4, most: 4e5, classes: 9, unit: Math.PI },
  { regime: "bulky jobs", width: 2, size: 1e5, least: 18e3, most: 6e4, classes: 13 },
  { regime: "many jobs", width: 2, size: 1e8, least: 1e5, most: 4e6, classes: 4 },
  { regime: "very many jobs", width: 3, size: 1e9, least: 1e3, most: 1e5, classes: 2 },
])("agrees with brute force: $regime", ({ width, size, least, most, classes, unit = 1 }) => {
  const need = fc.tuple(whole(least, most), whole(0, 7));
  const item = fc.tuple(fc.array(need, { minLength: width, maxLength: width }), whole(0, 100));
  const items = fc.array(item, { minLength: classes, maxLength: classes });
  const property = fc.property(items, fc.constantFrom(0, 1e-4, 1e-2), whole(0, 1), (drawn, noise, other) => {
    const demands = drawn.map(([needs]) => needs.map(([amount, dice], r) => (r > 0 && dice === 0 ? 0 : amount)));
    const prices = drawn.map(([, dice], at) => dot(demands[at], [1, 0.7, other]) * (1 + noise * dice));
    const resources = demands[0].map((_, r) => size + 7 * r + 1);
    const machine = {
      resources: resources.map((amount) => amount * unit),
      demands: demands.map((demand) => demand.map((amount) => amount * unit)),
    };
    const best = mostValue(resources, demands, prices);
    const { counts, value, upperBound } = bestCombination(machine, prices);
    expectClose(value, best, 1e-12);
    expectClose(upperBound, best, 1e-12);
    resources.forEach((amount, r) =>
      expect(
        dot(
          counts,
          demands.map((demand) => demand[r]),
        ),
      ).toBeLessThanOrEqual(amount),
    );

    const packer = createPacker(machine);
    for (const [share, maxSteps] of [
      [0.9, 0],
      [0.999, 300],
      [1.0001, 1e8],
    ]) {
      const found = packer.search({ prices, above: share * best, maxSteps, tolerance: 1e-3, variant: drawn[0][1] });
      expect(found.upperBound).toBeGreaterThanOrEqual(best * (1 - 1e-14));
      expect(
        found.packings.filter(
          (packing) => packing.value <= share * best || !packer.fits(packing.classes, packing.counts),
        ),
      ).toEqual([]);
      if (share > 1) expect([found.isComplete, found.upperBound <= share * best]).toEqual([true, true]);
    }
  });
  fc.assert(property, { numRuns: 10 });
});

test("says which resources would bind", () => {
  // By hand: the rows 2a + b = 10 and a + 3b = 15 meet at (3, 4), where the resources' prices are 1 and 1.
  const packer = createPacker({
    resources: [10, 15, 99],
    demands: [
      [2, 1, 1],
      [1, 3, 1],
    ],
  });
  const { resourceValues, packings } = packer.search({ prices: [3, 4], above: 0, maxSteps: 0, tolerance: 0 });
  expect(resourceValues).toEqual([expect.closeTo(10, 12), expect.closeTo(15, 12), 0]);
  expect(packings[0]).toEqual({ classes: [0, 1], counts: [3, 4], value: 25 });
});

test("a search that is stopped returns what it has, with a bound", () => {
  const demands = Array.from({ length: 200 }, (_, at) =>
    [2, 3, 5].map((prime) => 1 + (((at + 1) ** 2 * Math.sqrt(prime)) % 9)),
  );
  const prices = demands.map((demand) => dot(demand, [1, 1, 1]));
  const signal = { aborted: false };
  const result = bestCombination({ resources: [90, 90, 90], demands }, prices, {
    signal,
    onProgress: () => (signal.aborted = true),
  });
  expect(result).toMatchObject({ standing: "proven", stopped: "aborted", upperBound: expect.closeTo(270, 9) });
  expect(result.value).toBeGreaterThan(265);
});

test("checks the prices", () => {
  expectError(() => bestCombination({ resources: [1], demands: [[1]] }, [NaN]), "invalid-value", "prices[0]");
  expectError(() => bestCombination({ resources: [9], demands: [[1]] }, [1e308]), "out-of-range");
});

test("each class may have a segment of its own", () => {
  // By hand: one segment and 99 jobs beat any two classes, and the last class pays most.
  const demands = Array.from({ length: 8 }, () => [1]);
  const segments = demands.map((_, at) => ({ resource: 0, size: 21, classes: [at] }));
  const prices = demands.map((_, at) => 1 + at / 1024);
  expect(bestCombination({ resources: [120], demands, segments }, prices).counts).toEqual([0, 0, 0, 0, 0, 0, 0, 99]);
});
