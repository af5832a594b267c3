import type { FieldPath } from "./error.js";
import { valueError } from "./field-error.js";

/** Returns the value if it is a finite number above 0, and throws otherwise. */
export function checkPositive(value: unknown, path: FieldPath, subject?: string): number {
  if (typeof value === "number" && value > 0 && value < Infinity) return value;
  throw valueError(value, "a number above 0", path, subject);
}

/** Returns the value if it is a finite number of at least 0, and throws otherwise. */
export function checkNonNegative(value: unknown, path: FieldPath, subject?: string): number {
  // Adding 0 turns -0 into 0.
  if (typeof value === "number" && value >= 0 && value < Infinity) return value + 0;
  throw valueError(value, "a number of at least 0", path, subject);
}

/** Returns the value if it lies from 0 to 1, both included, and throws otherwise. */
export function checkProbability(value: unknown, path: FieldPath, subject?: string): number {
  if (typeof value === "number" && value >= 0 && value <= 1) return value + 0;
  throw valueError(value, "a number from 0 to 1", path, subject);
}

/** Returns the value if it is at least 0 and below 1, as a percentile is, and throws otherwise. */
export function checkBelowOne(value: unknown, path: FieldPath, subject?: string): number {
  if (typeof value === "number" && value >= 0 && value < 1) return value + 0;
  throw valueError(value, "a number of at least 0 and below 1", path, subject);
}

/** Returns the value if it is a whole number of at least `least`, and throws otherwise. */
export function checkWhole(value: unknown, least: number, path: FieldPath, subject?: string): number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return (value as number) + 0;
  throw valueError(value, `a whole number of at least ${least}`, path, subject);
}
