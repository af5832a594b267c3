import { solveCapacity } from "@queuewise/lp-capacity";
import { expectError } from "@queuewise/oracles/assertions";
import { exactInsights } from "@queuewise/oracles/capacity";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { engines, job, machine, omahen, omahenAsPrinted, smallModels } from "./models.js";

const insightsOf = (model, options?) => solveCapacity({ ...model, insights: true }, options).insights;
const label = ({ jobs }) => ["s1", "s2", "s3", "s4"].map((name) => jobs[name] ?? 0).join("");

describe.each(engines)("with $engine", ({ options }) => {
  test.each([omahen, omahenAsPrinted])(
    "the paper's 29 combinations have its 8 undesirable ones and its equivalences",
    (model) => {
      const { combinations, isUnique } = insightsOf(model, options);
      expect([combinations.length, isUnique]).toEqual([29, false]);
      const undesirable = combinations.filter(({ isDesirable }) => !isDesirable).map(label);
      expect(undesirable).toEqual(["0001", "0002", "0003", "0004", "0100", "0101", "0102", "0200"]);
      const groups = combinations.map((_, group) =>
        combinations
          .filter((other) => other.group === group)
          .map(label)
          .join(" "),
      );
      expect(groups.filter((members) => members.includes(" "))).toEqual([
        "0001 0002 0003 0004",
        "0010 0020 0030 0040",
        "0011 0012 0013 0021 0022 0031",
        "0100 0200",
        "0110 0120",
        "1000 2000",
        "1001 1002",
      ]);
    },
  );

  test("agrees with maximising each combination's time in exact arithmetic", () => {
    const property = fc.property(smallModels({ maxColumns: 16, duration: fc.constantFrom(1, 2) }), (model) => {
      const { combinations, isUnique } = insightsOf(model, options);
      expect({ isDesirable: combinations.map(({ isDesirable }) => isDesirable), isUnique }).toEqual(
        exactInsights(model),
      );
    });
    fc.assert(property, { numRuns: 20 });
  });
});

test("a listed combination may leave some of its places empty", () => {
  const model = machine({ cpu: 2 }, job("a", { cpu: 1 }, 1), job("b", { cpu: 1 }, 2));
  const combinations = [{ a: 1, b: 1 }, { a: 2 }].map((jobs) => ({ pool: "machine", jobs }));
  expect(insightsOf(model, { combinations })).toMatchObject({
    isUnique: true,
    combinations: [{ isDesirable: true }, { isDesirable: false }],
  });
});

test("refuses what it cannot list or tell apart", () => {
  expectError(() => insightsOf(machine({ cpu: 1e6 }, job("a", { cpu: 1 }))), "too-large", "insights");
  expectError(
    () => insightsOf(machine({ cpu: 2 }, job("a", { cpu: 1 }), job("faint", { cpu: 1 }, 1e-12))),
    "unsupported",
    "faint",
  );
  expectError(
    () => insightsOf({ ...machine({ cpu: 2 }, job("a", { cpu: 1 })), multiplexed: ["cpu"] }),
    "invalid-model",
    '"a"',
    "insights",
  );
});
