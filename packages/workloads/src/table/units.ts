import { parseQuantity } from "@queuewise/core";

const timeSpellings: readonly (readonly [RegExp, string])[] = [
  [/^(?:msecs?|millis|milliseconds?)$/, "ms"],
  [/^(?:usecs?|micros|microseconds?)$/, "us"],
  [/^(?:nanos|nanoseconds?)$/, "ns"],
  [/^(?:h+:)?m+:ss$/, "s"],
  [/^m$/, "min"],
  [/^h+:mm$/, "h"],
];

/** The seconds in a unit of time, however it is spelt. */
export function secondsIn(unit: string): number | undefined {
  const lower = unit.toLowerCase();
  const usual = timeSpellings.find(([pattern]) => pattern.test(lower))?.[1] ?? lower;
  return /^\p{L}+$/u.test(usual) ? parseQuantity(`1${usual}`, "time") : undefined;
}

/**
 * The bytes in a unit of memory.
 *
 * @param step - What `k` or `kB` stands for. `Ki` is always 1024.
 */
export function bytesIn(unit: string, step = 1000): number | undefined {
  if (/^(?:b|bytes?)$/i.test(unit)) return 1;
  const match = /^([kmgtp])(i?)b?$/i.exec(unit);
  if (!match || unit === "m") return undefined;
  return (match[2] ? 1024 : step) ** ("kmgtp".indexOf(match[1].toLowerCase()) + 1);
}

/** The size of a unit of any resource, in cores, bytes or pieces. */
export function sizeOf(unit: string): number | undefined {
  if (/^(?:m|[mM]illi(?:cores?|cpus?)?|MILLI)$/.test(unit)) return 1e-3;
  return /^(?:cores?|v?cpus?|gpus?)$/i.test(unit) ? 1 : bytesIn(unit);
}

/** A value in another unit. The last digit is dropped, so that 700 ms is 0.7 s and not 0.7000000000000001. */
export function converted(value: number, from: number, to: number): number {
  if (from === to) return value;
  const result = (value * from) / to;
  return Number.isInteger(result) || Number.isInteger(result * 1024) ? result : Number(result.toPrecision(15));
}
