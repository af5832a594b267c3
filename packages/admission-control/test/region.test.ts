import { exactRegion, partition } from "@queuewise/oracles/admission";
import { expectError } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { classesOf, exchange, expectFigures, limited, randomClasses, under } from "./models.js";

const within = (classes, contains) => under(classes, { type: "region", contains });

describe("a region", () => {
  it("agrees with sums in fractions, from its corners or from a function", () => {
    const corners = fc.array(fc.array(fc.nat(3), { minLength: 3, maxLength: 3 }), { minLength: 1, maxLength: 4 });
    const property = fc.property(randomClasses(3), corners, (classes, corners) => {
      const contains = (state) => corners.some((corner) => partition(corner)(state));
      const expected = exactRegion(classes, contains);
      const result = under(classes, { type: "region", corners });
      expectFigures(result, expected);
      expect(result).toMatchObject({ method: "enumeration", policy: { corners } });
      expectFigures(within(classes, contains), expected);
    });
    fc.assert(property, { numRuns: 25 });
  });

  it("comes back from a function as its corners", () => {
    const { policy } = within(exchange(1), ([i, j]) => i <= 4 && j <= 2 && i + j <= 5);
    expect(policy).toEqual({
      type: "region",
      corners: [
        [4, 1],
        [3, 2],
      ],
    });
  });

  it("does not overflow", () => {
    const classes = classesOf([1e6], [30]);
    expectFigures(under(classes, { type: "region", corners: [[900, 3]] }), limited(classes, 900, 3).classes, 1e-12);
  });

  it("is safe from a function that changes its argument", () => {
    const result = within(exchange(1), (state) => state.pop() + state.pop() <= 1);
    expect(result.policy.corners).toEqual([
      [1, 0],
      [0, 1],
    ]);
  });

  it("must be coordinate-convex", () => {
    expectError(() => within(exchange(1), ([i]) => i === 1), "invalid-model", "policy.contains", "the empty state");
    expectError(() => within(exchange(1), ([i, j]) => j <= i && i <= 2), "invalid-model", "allows [1, 1]");
  });

  it("must be finite and small", () => {
    expectError(() => under(exchange(1), { type: "region", corners: [[1000, 1000]] }), "too-large", "2,004,002 states");
    const many = Array.from({ length: 100 }, (_, c) => ({ name: `class ${c}`, arrivalRate: 1, meanService: 1 }));
    expectError(() => within(many, () => true), "too-large", "must be finite");
  });
});
