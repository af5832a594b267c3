// The inner loops of the convolution. They only add and multiply numbers that are not negative.
import { entry, zeros, zeroScale, type Wide, type WideArray } from "./wide.js";

/** Adds a product of two wide numbers to an entry. A term two scales down is below 2^-128 of the other. */
function accumulate(values: Float64Array, scales: Int32Array, at: number, value: number, scale: number): void {
  const gap = scales[at] - scale;
  if (gap === 0) value += values[at];
  else if (gap < 0) value += gap === -1 ? values[at] * 2 ** -256 : 0;
  else {
    value = values[at] + (gap === 1 ? value * 2 ** -256 : 0);
    scale += gap;
  }
  if (value > 2 ** 128) {
    value *= 2 ** -256;
    scale++;
  } else if (value < 2 ** -128) {
    value *= 2 ** 256;
    scale = value === 0 ? zeroScale : scale - 1;
  }
  values[at] = value;
  scales[at] = scale;
}

/** target[to + i] += weight × source[from + i], for rising i. On one array with to = from + 1, it is Buzen's recurrence. */
export function addScaled(
  { values, scales }: WideArray,
  to: number,
  { values: sourceValues, scales: sourceScales }: WideArray,
  from: number,
  count: number,
  { value, scale }: Wide,
): void {
  for (const end = from + count; from < end; from++, to++) {
    accumulate(values, scales, to, value * sourceValues[from], scale + sourceScales[from]);
  }
}

/** target[to + i] += rising[from + i] × falling[back - i]. */
export function addProducts(
  { values, scales }: WideArray,
  to: number,
  rising: WideArray,
  from: number,
  falling: WideArray,
  back: number,
  count: number,
): void {
  for (const end = from + count; from < end; from++, to++, back--) {
    const value = rising.values[from] * falling.values[back];
    accumulate(values, scales, to, value, rising.scales[from] + falling.scales[back]);
  }
}

/** The sum of terms[i] × weights[i + shift] over all terms. */
export function dot(terms: WideArray, weights: WideArray, shift = 0): Wide {
  const total = zeros(1);
  for (let i = 0; i < terms.values.length; i++) {
    const value = terms.values[i] * weights.values[i + shift];
    accumulate(total.values, total.scales, 0, value, terms.scales[i] + weights.scales[i + shift]);
  }
  return entry(total, 0);
}
