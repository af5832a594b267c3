/** What a number with a unit can stand for. */
export type Dimension = "time" | "rate" | "fraction" | "amount";

/** A unit as a power of ten and a whole factor. The power goes into the decimal text, so that 700ms is exactly 0.7. */
type Unit = readonly [powerOfTen: number, factor: number];

const timeUnits: readonly (readonly [RegExp, Unit])[] = [
  [/^ns$/, [-9, 1]],
  [/^[uµμ]s$/, [-6, 1]],
  [/^ms$/, [-3, 1]],
  [/^(s|secs?|seconds?)$/, [0, 1]],
  [/^(mins?|minutes?)$/, [0, 60]],
  [/^(h|hrs?|hours?)$/, [0, 3600]],
  [/^(d|days?)$/, [0, 86_400]],
  [/^(w|weeks?)$/, [0, 604_800]],
];

/** The suffixes of Kubernetes quantities, with an optional B for bytes. */
function amountUnit(suffix: string): Unit | undefined {
  if (suffix === "m") return [-3, 1];
  const match = /^([kKMGTP])(i?)B?$/.exec(suffix);
  if (!match) return undefined;
  const step = "KMGTP".indexOf(match[1].toUpperCase()) + 1;
  return match[2] ? [0, 1024 ** step] : [3 * step, 1];
}

function unitOf(suffix: string, dimension: Dimension): Unit | undefined {
  if (suffix === "") return [0, 1];
  if (dimension === "time") return timeUnits.find(([pattern]) => pattern.test(suffix))?.[1];
  if (dimension === "amount") return amountUnit(suffix);
  return dimension === "fraction" && suffix === "%" ? [-2, 1] : undefined;
}

function read(text: string, dimension: Dimension): number {
  const match = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[eE]([+-]?\d+))?\s*([^\s\d]*)$/.exec(text.trim());
  const unit = match && unitOf(match[3], dimension);
  return unit ? Number(`${match[1]}e${Number(match[2] ?? 0) + unit[0]}`) * unit[1] : NaN;
}

function readRate(text: string): number {
  const [count, period, ...rest] = text.split("/").map((part) => part.trim());
  if (period === undefined) return read(count, "rate");
  // A period needs its unit: 1/3 could as well be a plain fraction.
  if (rest.length > 0 || !/[^\d.]$/.test(period)) return NaN;
  return read(count, "rate") / read(/^[\d.]/.test(period) ? period : `1${period}`, "time");
}

/**
 * Reads a number with an optional unit: a time (`200ms`, `3min`, `1.5h`) as seconds, a rate (`100/30min`, `5/s`) as a
 * count a second, a fraction (`80%`), or an amount of a resource (`500m`, `16Gi`).
 *
 * @returns The finite number, or undefined where the text is no such quantity.
 *
 * @example
 * ```js
 * import { parseQuantity } from "@queuewise/core";
 *
 * console.log(parseQuantity("3min", "time"), parseQuantity("500m", "amount"));
 * ```
 */
export function parseQuantity(text: string, dimension: Dimension): number | undefined {
  const value = dimension === "rate" ? readRate(text) : read(text, dimension);
  return Number.isFinite(value) ? value : undefined;
}
