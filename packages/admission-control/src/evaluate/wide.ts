import { timesPowerOfTwo } from "@queuewise/core";

/** A number of at least 0 that neither overflows nor underflows: mantissa × LEVEL^level. */
export interface Wide {
  readonly mantissa: number;
  readonly level: number;
}

const LEVEL_BITS = 256;
export const LEVEL = 2 ** 256;
export const ZERO: Wide = { mantissa: 0, level: -(2 ** 29) };

/** Brings the mantissa within 2^±128, so that numbers two levels apart cannot affect each other's digits. */
export function wide(mantissa: number, level = 0): Wide {
  if (mantissa === 0) return ZERO;
  for (; mantissa >= 2 ** 128 && mantissa < Infinity; level++) mantissa /= LEVEL;
  for (; mantissa < 2 ** -128; level--) mantissa *= LEVEL;
  return { mantissa, level };
}

export function times(value: Wide, factor: number): Wide {
  const { mantissa, level } = wide(factor);
  return wide(value.mantissa * mantissa, value.level + level);
}

export function plus(a: Wide, b: Wide): Wide {
  if (a.level === b.level) return wide(a.mantissa + b.mantissa, a.level);
  if (a.level < b.level) return plus(b, a);
  return a.level - b.level > 1 ? a : wide(a.mantissa + b.mantissa / LEVEL, a.level);
}

/** The quotient as a double. */
export function ratio(a: Wide, b: Wide): number {
  const quotient = a.mantissa / b.mantissa;
  return a.level === b.level ? quotient : timesPowerOfTwo(quotient, (a.level - b.level) * LEVEL_BITS);
}
