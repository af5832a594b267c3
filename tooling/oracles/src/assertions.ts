import type Fraction from "fraction.js";
import { expect } from "vitest";
import { toNumber } from "./exact.js";

/** The error relative to the expected value. Against 0, only 0 is right; NaN is infinitely wrong. */
export function relativeError(actual: number, expected: number | Fraction): number {
  const wanted = typeof expected === "number" ? expected : toNumber(expected);
  const error = actual === wanted ? 0 : Math.abs((actual - wanted) / wanted);
  return Number.isNaN(error) ? Infinity : error;
}

/** Asserts a relative error of at most `tolerance`. */
export function expectClose(actual: number, expected: number | Fraction, tolerance: number, label = "value"): void {
  const wanted = typeof expected === "number" ? expected : toNumber(expected);
  expect(relativeError(actual, wanted), `${label} is ${actual}, not ${wanted}`).toBeLessThanOrEqual(tolerance);
}

/** Asserts that the result's status is `ok`, and returns it as such. */
export function expectOk<Result extends { status: string }>(result: Result): Extract<Result, { status: "ok" }> {
  expect(result.status, (result as { reason?: string }).reason).toBe("ok");
  return result as Extract<Result, { status: "ok" }>;
}

/** Asserts that the call throws a QueuewiseError with this code, whose message holds each of the words. */
export function expectError(call: () => unknown, code: string, ...words: string[]): void {
  let thrown: unknown;
  try {
    call();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toMatchObject({ name: "QueuewiseError", code });
  for (const word of words) expect((thrown as Error).message).toContain(word);
}
