import { expectClose, expectError } from "@queuewise/oracles/assertions";
import { solveLinear } from "@queuewise/oracles/markov-chain";
import fc from "fast-check";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { expectedVisits } from "../src/index.js";

const states = new Map(["a", "b", "c", "d"].map((name, index) => [name, index]));
const visits = (routing) => expectedVisits(routing, states, "state", ["routing"]);

test("Omahen's routing matrix gives r/s, r(1-s)/s, 1/t and (1-t)/t", () => {
  const transitions = { a: { b: 0.4, c: 0.6 }, b: { a: 1 }, c: { d: 0.5 }, d: { c: 1 } };
  const counts = visits({ entry: { a: 0.8, c: 0.2 }, transitions });
  [4 / 3, 8 / 15, 2, 1].forEach((count, index) => expectClose(counts[index], count, 1e-15));
});

test("visits equal the traffic equations solved in fractions", () => {
  const row = fc.array(fc.integer({ min: 0, max: 15 }), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(row, { minLength: 4, maxLength: 4 }), (rows) => {
      const names = [...states.keys()];
      const named = (values) => Object.fromEntries(names.map((name, index) => [name, values[index]]));
      const counts = visits({ entry: { c: 1 }, transitions: named(rows.map((one) => named(one.map((x) => x / 64)))) });
      const matrix = names.map((_, to) =>
        names.map((_, from) => new Fraction(64 * +(to === from) - rows[from][to], 64)),
      );
      const entry = names.map((name) => new Fraction(+(name === "c")));
      solveLinear(matrix, entry).forEach((count, index) => expectClose(counts[index], count, 1e-15));
    }),
  );
});

test("a trap is named wherever it stands, also when its decimals fall short of 1 in binary", () => {
  const row = { a: 0.7, b: 0.2, c: 0.1 };
  expectError(
    () => visits({ entry: { d: 1 }, transitions: { a: row, b: row, c: row, d: row } }),
    "invalid-model",
    '"a"',
  );
  expectError(() => visits({ entry: { a: 1 }, transitions: { a: { d: 1 }, d: { d: 1 } } }), "invalid-model", '"d"');
});

test("a trap that no job reaches does no harm", () => {
  expect(visits({ entry: { b: 1 }, transitions: { a: { d: 1 }, d: { a: 1 } } })).toEqual([0, 1, 0, 0]);
});

test("bad rows are named", () => {
  expectError(() => visits({ entry: { a: 1 }, transitions: { b: { a: 0.6, c: 0.6 } } }), "invalid-value", ".b", "1.2");
  expectError(() => visits({ entry: { a: 0.5 } }), "invalid-value", "routing.entry");
  expectError(() => visits({ entry: { e: 1 } }), "unknown-name", '"e"');
});

test("an error gives the path to the entry at fault", () => {
  expectError(() => visits({ entry: { a: 2 } }), "invalid-value", "routing.entry.a");
  expectError(() => visits({ entry: 1 }), "invalid-value", "routing.entry");
  expectError(() => visits({ entry: { a: 1 }, transitions: 1 }), "invalid-value", "routing.transitions");
  expectError(() => visits({ entry: { a: 1 }, transitions: { a: { a: 1 } } }), "invalid-model", "transitions.a");
});

test("rounded entry probabilities are scaled to sum to 1", () => {
  const third = 0.333_333_333_3;
  expectClose(visits({ entry: { a: third, b: third, c: third } })[0], 1 / 3, 1e-15);
});
