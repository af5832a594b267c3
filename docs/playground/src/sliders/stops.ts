import type { Schema } from "./field-limits.js";

/** The largest of 1, 2 and 5 times a power of ten that is at most `size`. */
function roundStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return ([5, 2].find((factor) => factor * power <= size) ?? 1) * power;
}

/**
 * The values that a slider offers, in rising order: round ones up to about twice today's, as far as the field allows
 * them, and today's itself. `scale` is the written number for a value of 1: 100 for a percentage.
 */
export function stopsAround(value: number, limits: Schema, scale = 1): number[] {
  const { minimum = 0, maximum = Infinity, exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = limits;
  const isWhole = limits.type === "integer";
  const reach = isWhole ? Math.max(2 * value, 10) : 2 * value || scale;
  const top = Math.min(reach, maximum * scale, exclusiveMaximum * scale, Number.MAX_VALUE);
  const step = Math.max(roundStep(top / 50), isWhole ? 1 : Number.MIN_VALUE);
  const round = Array.from({ length: Math.ceil(top / step) + 1 }, (_, index) => Number((index * step).toPrecision(12)));
  const allowed = round.filter((stop) => {
    const plain = stop / scale;
    return plain >= minimum && plain > exclusiveMinimum && plain <= maximum && plain < exclusiveMaximum;
  });
  return [...new Set([...allowed, value])].sort((a, b) => a - b);
}
