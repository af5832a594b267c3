import { checkCapacity, solveCapacity } from "@queuewise/lp-capacity";
import { expectClose, expectError } from "@queuewise/oracles/assertions";
import { exactCapacity } from "@queuewise/oracles/capacity";
import { describe, expect, test } from "vitest";
import { engines, job, machine, omahen } from "./models.js";

// The rates were worked by hand.
const model = machine({ slots: 4 }, job("reader", { slots: 1 }, 1, 3), job("writer", { slots: 1 }));
const on = (jobs) => ({ pool: "machine", jobs });

describe.each(engines)("with $engine", ({ options }) => {
  test.each([
    ["a writer runs alone", { isFeasible: ({ jobs }) => !jobs.writer || (jobs.writer === 1 && !jobs.reader) }, 16 / 7],
    ["only full machines run", { isFeasible: ({ jobs }) => jobs.reader === 2 && jobs.writer === 2 }, 8 / 3],
    [
      "writers slow readers down",
      { progressRate: ({ jobs }, name) => (name === "reader" && jobs.writer ? 0 : 0.5) },
      2,
    ],
    ["a list", { combinations: [on({ reader: 3, writer: 0 }), on({ writer: 1, reader: 1 }), on({})] }, 2.4],
  ])("%s", (_, rules, rate) => {
    const result = solveCapacity(model, { ...options, ...rules });
    expectClose(result.maxArrivalRate, rate, 1e-12);
    expectClose(result.upperBound, rate, 1e-12);
    expect(checkCapacity(model, result, rules).faults).toEqual([]);
  });

  test("the paper's rule, written out, gives its bound", () => {
    const progressRate = ({ jobs: { s1 = 0, s2 = 0, s3 = 0, s4 = 0 } }, name) =>
      1 / (["s1", "s3"].includes(name) ? s1 + s3 : s2 + s4);
    expectClose(solveCapacity(omahen, { ...options, progressRate }).maxArrivalRate, 3 / 22, 1e-12);
  });
});

test("jobs that need only a multiplexed resource do as well as with many slots", () => {
  const classes = [
    job("light", { cpu: 1.5 }, 2),
    job("heavy", { cpu: 0.5, memory: 2 }, 3),
    job("idle", { memory: 1 }, 1),
  ];
  const endless = { ...machine({ cpu: 4, memory: 3, slots: 12 }, ...classes), multiplexed: ["cpu"] };
  const slotted = { ...endless, classes: classes.with(0, job("light", { cpu: 1.5, slots: 1 }, 2)) };
  expectClose(solveCapacity(endless).maxArrivalRate, exactCapacity(slotted), 1e-12);
});

test.each([
  [{ isFeasible: true }, "invalid-value", "isFeasible must be a function"],
  [{ progressRate: () => 2 }, "invalid-value", 'progressRate of "writer"'],
  [{ isFeasible: ({ jobs }) => !jobs.writer }, "invalid-model", '"writer" makes progress in no combination'],
  [{ combinations: [] }, "invalid-value", "combinations must not be empty"],
  [{ combinations: [on({ reader: 5 })] }, "invalid-model", "combinations[0] does not fit"],
  [{ combinations: [on({ reeder: 1 })] }, "unknown-name", 'did you mean "reader"'],
  [{ combinations: [on({ reader: 0.5 })] }, "invalid-value", "combinations[0].jobs.reader"],
  [{ combinations: [{ jobs: {} }] }, "missing-field", "combinations[0].pool"],
])("refuses bad rules: %#", (rules, code, words) => {
  expectError(() => solveCapacity(model, rules), code, words);
});

test("counts before it enumerates", () => {
  const large = { ...model, pools: [{ name: "machine", resources: { slots: 1e6 } }] };
  expectError(() => solveCapacity(large, { isFeasible: () => expect.unreachable() }), "too-large", "500,000");
});
