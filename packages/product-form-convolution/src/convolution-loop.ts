// The inner loops of the convolution. They only add and multiply numbers that are not negative. Indices in the loops
// count doubles, two for each wide number, and `| 0` spares the checks for overflow.
import { entry, zeros, type Wide, type WideArray } from "./wide.js";

/** Adds a product of two wide numbers to an entry. A term two scales down is below 2^-128 of the other. */
function accumulate(target: WideArray, at: number, value: number, scale: number): void {
  const held = target[(at + 1) | 0];
  if (held === scale) {
    value += target[at];
    if (value <= 2 ** 128) {
      target[at] = value;
      return;
    }
  } else if (held < scale) {
    if (held + 1 === scale) value += target[at] * 2 ** -256;
  } else {
    if (held - 1 !== scale) return;
    value = target[at] + value * 2 ** -256;
    scale = held;
  }
  if (value > 2 ** 128) {
    value *= 2 ** -256;
    scale++;
  } else if (value < 2 ** -128) {
    value *= 2 ** 256;
    scale--;
  }
  target[at] = value;
  target[(at + 1) | 0] = scale;
}

/** target[to + i] += weight × source[from + i]. The two ranges lie apart. */
export function addScaled(
  target: WideArray,
  to: number,
  source: WideArray,
  from: number,
  count: number,
  weight: Wide,
): void {
  const { value, scale } = weight;
  const shift = (2 * (from - to)) | 0;
  for (let at = (2 * to) | 0, end = (at + 2 * count) | 0; at < end; at = (at + 2) | 0) {
    accumulate(target, at, value * source[(at + shift) | 0], scale + source[(at + shift + 1) | 0]);
  }
}

/** Buzen's recurrence: each of the `count` entries after `start` gains weight × the one before it. */
export function addRunning(table: WideArray, start: number, count: number, { value, scale }: Wide): void {
  let last = table[2 * start];
  let lastScale = table[2 * start + 1];
  for (let at = (2 * start + 2) | 0, end = (at + 2 * count) | 0; at < end; at = (at + 2) | 0) {
    const term = value * last;
    last = table[at] + term;
    lastScale += scale;
    // The usual case keeps the running value out of memory.
    if (table[(at + 1) | 0] === lastScale && last <= 2 ** 128) table[at] = last;
    else {
      accumulate(table, at, term, lastScale);
      last = table[at];
      lastScale = table[(at + 1) | 0];
    }
  }
}

/** target[to + i] += rising[from + i] × falling[back - i]. */
export function addProducts(
  target: WideArray,
  to: number,
  rising: WideArray,
  from: number,
  falling: WideArray,
  back: number,
  count: number,
): void {
  for (let i = 0; i < count; i++) {
    const up = 2 * (from + i);
    const down = 2 * (back - i);
    accumulate(target, 2 * (to + i), rising[up] * falling[down], rising[up + 1] + falling[down + 1]);
  }
}

/** The sum of terms[i] × weights[i + shift] over all terms. */
export function dot(terms: WideArray, weights: WideArray, shift = 0): Wide {
  const total = zeros(1);
  for (let at = 0; at < terms.length; at += 2) {
    accumulate(total, 0, terms[at] * weights[at + 2 * shift], terms[at + 1] + weights[at + 2 * shift + 1]);
  }
  return entry(total, 0);
}
