import type { Splits } from "./splits.js";
import type { Batch } from "./tilts.js";
import type { Part } from "./tree.js";

/** The coefficient of x^power in (1 + ratio × x)^count, over the one before. */
export function binomialStep({ count, ratio }: Batch, power: number): number {
  return (ratio * (count - power + 1)) / power;
}

/** The forward pass: fills in the elementary symmetric polynomials of every part, from the leaves up. */
export function convolve(part: Part, splits: Splits): void {
  const { first, size, steps } = part;
  if ("batch" in part) {
    for (let index = 1; index < size; index++) steps[index] = binomialStep(part.batch, first + index);
    return;
  }
  const { left, right, peaks } = part;
  convolve(left, splits);
  convolve(right, splits);

  // From one power to the next, the largest term takes its one more job from the side with the larger step.
  let onLeft = 0;
  let onRight = 0;
  const advance = (): number =>
    left.steps[onLeft + 1] >= right.steps[onRight + 1] ? left.steps[++onLeft] : right.steps[++onRight];
  for (let power = left.first + right.first; power < first; power++) advance();
  peaks[0] = onLeft;
  let previous = splits.weigh(part, 0);
  for (let index = 1; index < size; index++) {
    const step = advance();
    peaks[index] = onLeft;
    const sum = splits.weigh(part, index);
    steps[index] = step * (sum / previous);
    previous = sum;
  }
}
