// Normalising constants span millions of orders of magnitude, even within one table. So each number carries an exponent
// of its own, in steps so coarse that neighbours nearly always share it. Scaling by a power of two loses nothing.
import { timesPowerOfTwo } from "@queuewise/core";

/** The number value × 2^(256 × scale), which is never negative. The value is 0, or from 2^-128 to 2^128. */
export interface Wide {
  value: number;
  scale: number;
}

export interface WideArray {
  values: Float64Array;
  scales: Int32Array;
}

/** The scale of 0, below that of any other number. */
export const zeroScale = -0x20000000;

export function wide(value: number, scale = 0): Wide {
  for (; value > 2 ** 128 && value < Infinity; scale++) value *= 2 ** -256;
  for (; value < 2 ** -128 && value > 0; scale--) value *= 2 ** 256;
  return { value, scale: value === 0 ? zeroScale : scale };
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
  return { values: new Float64Array(length), scales: new Int32Array(length).fill(zeroScale) };
}

/** 1, 0, 0, …: the constants of a network with no stations. */
export function unit(length: number): WideArray {
  const array = zeros(length);
  put(array, 0, wide(1));
  return array;
}

export function copyOf({ values, scales }: WideArray): WideArray {
  return { values: values.slice(), scales: scales.slice() };
}

export function entry({ values, scales }: WideArray, index: number): Wide {
  return { value: values[index], scale: scales[index] };
}

export function put({ values, scales }: WideArray, index: number, { value, scale }: Wide): void {
  values[index] = value;
  scales[index] = scale;
}
