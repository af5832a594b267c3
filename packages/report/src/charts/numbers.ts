import type { Point } from "./chart.js";

/** The least and the greatest of the finite values. With none they are Infinity and -Infinity. */
export function extent(values: Iterable<number | null | undefined>): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (typeof value !== "number" || !Number.isFinite(value)) continue;
    [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  return [least, most];
}

export function greatest(values: Iterable<number | null | undefined>): number {
  return extent(values)[1];
}

/** The values in rising order, each once. */
export function ascending(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** Both ends and the values between them, in so many equal steps. */
export function evenly(from: number, to: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, step) => (step === steps ? to : from + (to - from) * (step / steps)));
}

/** Values that crowd towards a limit without reaching it, since a queue's curves bend there. */
export function towards(from: number, limit: number, steps: number): number[] {
  return Array.from({ length: steps }, (_, step) => from + (limit - from) * (1 - (1 - step / steps) ** 2));
}

/** A long curve with only the ends, the extremes and one gap of each short stretch, which looks the same when drawn. */
export function thinned(points: readonly Point[], stretches = 300): readonly Point[] {
  const length = Math.ceil(points.length / stretches);
  if (length <= 4) return points;
  const kept: Point[] = [];
  for (let start = 0; start < points.length; start += length) {
    const heights = points.slice(start, start + length).map(([, y]) => y);
    const offsets = [...extent(heights), null].map((height) => heights.indexOf(height)).filter((at) => at >= 0);
    for (const offset of ascending([0, ...offsets, heights.length - 1])) kept.push(points[start + offset]);
  }
  return kept;
}

/** The largest few by some size, in their own order where all are shown, and otherwise from the largest down. */
export function largest<Item>(items: readonly Item[], most: number, size: (item: Item) => number): readonly Item[] {
  return items.length <= most ? items : items.toSorted((a, b) => size(b) - size(a)).slice(0, most);
}

/** Round values within the ends, about so many. */
export function roundValues(from: number, to: number, count: number, whole = false): number[] {
  const rough = Math.max((to - from) / count, whole ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.999) ?? 10);
  const first = Math.ceil(from / step - 1e-9);
  const length = Math.floor(to / step + 1e-9) - first + 1;
  return length > 0 && length <= count + 2
    ? Array.from({ length }, (_, index) => (first + index) * step + 0)
    : [from, to];
}
