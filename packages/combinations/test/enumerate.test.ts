import { countCombinations, createPacker, enumerateCombinations, maximalCombinations } from "@queuewise/combinations";
import { expectError } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bruteForce, smallMachines } from "./machines.js";

test("the combinations, their count, the maximal ones and what fits agree with brute force", () => {
  const property = fc.property(smallMachines, (machine) => {
    const all = bruteForce(machine);
    const isListed = (counts) => all.some((other) => other.join() === counts.join());
    const larger = (counts) => counts.map((count, at) => counts.with(at, count + 1));
    expect([...enumerateCombinations(machine)]).toEqual(all);
    expect(countCombinations(machine)).toBe(BigInt(all.length));
    expect([...maximalCombinations(machine)]).toEqual(all.filter((counts) => !larger(counts).some(isListed)));
    const packer = createPacker(machine);
    expect(packer.maxAlone).toEqual(machine.demands.map((_, at) => Math.max(0, ...all.map((counts) => counts[at]))));
    for (const counts of all.flatMap(larger)) {
      const classes = [...counts.keys()].filter((at) => counts[at] > 0);
      expect(
        packer.fits(
          classes,
          classes.map((at) => counts[at]),
        ),
      ).toBe(isListed(counts));
    }
  });
  fc.assert(property, { numRuns: 80 });
});

test("Omahen's example has 29 combinations", () => {
  expect(countCombinations({ resources: [8], demands: [[4], [4], [2], [2]] })).toBe(29n);
});

test("counts past what can be listed, and stops at a limit", () => {
  // Stars and bars: C(1010, 10) - 1.
  const machine = { resources: [1000], demands: Array.from({ length: 10 }, () => [1]) };
  const ways = [1n, 2n, 3n, 4n, 5n, 6n, 7n, 8n, 9n, 10n].reduce((product, k) => (product * (1000n + k)) / k, 1n);
  expect(countCombinations(machine)).toBe(ways - 1n);
  expect(countCombinations(machine, { limit: 1000 })).toBe(501_500n);
  expect(countCombinations({ resources: [1e12], demands: [[1]] })).toBe(10n ** 12n);
  expect(enumerateCombinations(machine).next().value).toEqual([0, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
});

test.each([
  [0.3, 0.1, 3],
  [0.7, 0.1, 7],
  [0.9, 0.1 * 3, 3],
  [5, 5 / 3, 3],
  [0.299999999999, 0.1, 2],
  [2 ** 52, 2 ** 51 + 1, 1],
  [2 ** 52, 2 ** 52 + 1, 0],
  [3e-30, 1e-30, 3],
  [3e30, 1e30, 3],
  [1, 1.04, 0],
  [0, 1e-9, 0],
])("in %d, jobs of %d fit %d times", (amount, need, copies) => {
  expect(createPacker({ resources: [amount], demands: [[need]] }).maxAlone).toEqual([copies]);
});

test.each([
  [{ resources: [1], demands: [[0]] }, "invalid-model", "demands[0] needs nothing"],
  [{ resources: [1], demands: [[1, 1]] }, "invalid-value", "demands[0] must have 1 items"],
  [{ resources: [-1], demands: [] }, "invalid-value", "resources[0]"],
  [{ resources: [1], demand: [] }, "unknown-field", 'did you mean "demands"'],
  [{ resources: [1], demands: [[1e-16]] }, "too-large", "jobs on one machine"],
  [
    { resources: [1], demands: [[1]], segments: [{ resource: 1, size: 1, classes: [] }] },
    "invalid-value",
    "segments[0].resource",
  ],
  [
    { resources: [1], demands: [[1]], segments: [{ resource: 0, size: -1, classes: [] }] },
    "invalid-value",
    "segments[0].size",
  ],
  [
    { resources: [1], demands: [[1]], segments: [{ resource: 0, size: 1, classes: [1] }] },
    "invalid-value",
    "segments[0].classes[0]",
  ],
])("refuses %j before it is iterated", (machine, code, words) => {
  expectError(() => enumerateCombinations(machine), code, words);
});
