// Normalising constants span millions of orders of magnitude, even within one table. So each number carries an exponent
// of its own, in steps so coarse that neighbours nearly always share it. Scaling by a power of two loses nothing.
import { timesPowerOfTwo } from "@queuewise/core";

/** The number value × 2^(256 × scale), which is never negative. The value lies from 2^-128 to 2^128, or is 0 with a scale of -Infinity. */
export interface Wide {
  value: number;
  scale: number;
}

/** Each value followed by its scale. One array is twice as fast to run through as two. */
export type WideArray = Float64Array<ArrayBuffer>;

export function wide(value: number, scale = 0): Wide {
  for (; value > 2 ** 128 && value < Infinity; scale++) value *= 2 ** -256;
  for (; value < 2 ** -128 && value > 0; scale--) value *= 2 ** 256;
  return { value, scale: value === 0 ? -Infinity : scale };
}

export const times = (a: Wide, b: Wide): Wide => wide(a.value * b.value, a.scale + b.scale);
export const over = (a: Wide, b: Wide): Wide => wide(a.value / b.value, a.scale - b.scale);
export const quotient = (a: number, b: number): Wide => over(wide(a), wide(b));
export const logarithm = ({ value, scale }: Wide): number => Math.log(value) + 256 * Math.LN2 * scale;

/** a / b as a plain number. */
export function ratio(a: Wide, b: Wide): number {
  return a.scale === b.scale ? a.value / b.value : timesPowerOfTwo(a.value / b.value, 256 * (a.scale - b.scale));
}

export function zeros(length: number): WideArray {
  const array = new Float64Array(2 * length);
  for (let at = 1; at < array.length; at += 2) array[at] = -Infinity;
  return array;
}

/** 1, 0, 0, …: the constants of a network with no stations. */
export function unit(length: number): WideArray {
  const array = zeros(length);
  put(array, 0, wide(1));
  return array;
}

export function entry(array: WideArray, index: number): Wide {
  return { value: array[2 * index], scale: array[2 * index + 1] };
}

export function put(array: WideArray, index: number, { value, scale }: Wide): void {
  array[2 * index] = value;
  array[2 * index + 1] = scale;
}
