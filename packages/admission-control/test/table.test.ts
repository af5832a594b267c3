import { exactChain } from "@queuewise/oracles/admission";
import { expectClose, expectError } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { classesOf, exchange, expectFigures, limited, randomClasses, under } from "./models.js";

const ones = (rows, columns) => Array.from({ length: rows }, () => new Array(columns).fill(1));
const partitionTable = (first, second) => ({
  type: "table",
  admit: [ones(first, second + 1), ones(first + 1, second)],
});

describe("a table", () => {
  it("agrees with the balance equations in fractions", () => {
    const chances = fc.array(fc.array(fc.constantFrom(1, 1, 0.5, 0.1, 0), { maxLength: 3 }), { maxLength: 3 });
    const property = fc.property(randomClasses(2), chances, chances, (classes, ...admit) => {
      const expected = exactChain(classes, ([i, j], c) => admit[c][i]?.[j] ?? 0);
      expectFigures(under(classes, { type: "table", admit }), expected);
    });
    fc.assert(property, { numRuns: 60 });
  });

  it.each([
    [classesOf([40, 0.02], [0.3, 3]), 30, 5],
    [classesOf([1e4], [0.3]), 300, 4],
    [classesOf([0.01, 1e-3], [50, 1e3]), 3, 200],
  ])("agrees with the product form where it is a partition (%#)", (classes, first, second) => {
    const result = under(classes, partitionTable(first, second));
    expect(result.method).toBe("markov-chain");
    expectFigures(result, limited(classes, first, second).classes, 1e-12);
  });

  it("takes a class with no arrivals", () => {
    const [idle] = under(classesOf([0, 2], [0.5]), partitionTable(3, 1)).classes;
    expect(idle.throughput).toBe(0);
    expectClose(idle.meanResponse, 2 * (1 + 1 / 3), 1e-14);
  });

  it("refuses a table past its reach at once", () => {
    expectError(() => under(exchange(1), partitionTable(260, 260)), "too-large", "steps of evaluation");
  });
});
