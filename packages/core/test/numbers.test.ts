import fc from "fast-check";
import { expect, test } from "vitest";
import { binaryExponent, leastWhole, parseQuantity, timesPowerOfTwo } from "../src/index.js";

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

test.each([
  ["700ms", "time", 0.7],
  ["3min", "time", 180],
  [" 1.5 h", "time", 5400],
  ["2e3us", "time", 0.002],
  ["100/30min", "rate", 100 / 1800],
  ["5/s", "rate", 5],
  ["7%", "fraction", 0.07],
  ["500m", "amount", 0.5],
  ["16Gi", "amount", 17_179_869_184],
  ["2GB", "amount", 2e9],
  ["3m", "time", undefined],
  ["1/3", "rate", undefined],
  ["1/0s", "rate", undefined],
  ["5%", "time", undefined],
  ["", "amount", undefined],
])("%s as a %s", (text, dimension, value) => {
  expect(parseQuantity(text, dimension)).toBe(value);
});
