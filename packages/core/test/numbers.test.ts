import fc from "fast-check";
import { expect, test } from "vitest";
import { binaryExponent, leastWhole, timesPowerOfTwo } from "../src/index.js";

test("leastWhole finds a threshold within its range", () => {
  fc.assert(
    fc.property(fc.nat(50), fc.nat(50), fc.nat(50), (threshold, from, to) => {
      const least = Math.max(threshold, from);
      expect(leastWhole((value) => value >= threshold, from, to)).toBe(least <= to ? least : undefined);
    }),
  );
});

test("a double splits exactly into a mantissa from 1 to 2 and an exponent", () => {
  fc.assert(
    fc.property(fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true }), (value) => {
      const mantissa = timesPowerOfTwo(value, -binaryExponent(value));
      expect(Math.floor(mantissa)).toBe(1);
      expect(timesPowerOfTwo(mantissa, binaryExponent(value))).toBe(value);
    }),
  );
  expect([timesPowerOfTwo(1, -1e9), timesPowerOfTwo(0, 1e9)]).toEqual([0, 0]);
});

test("leastWhole asks nothing outside its range", () => {
  const asked: number[] = [];
  expect(leastWhole((value) => asked.push(value) < 0, 3, 20)).toBeUndefined();
  expect([Math.min(...asked), Math.max(...asked)]).toEqual([3, 20]);
});
