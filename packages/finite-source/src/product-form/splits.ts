import type { Fork } from "./tree.js";

/** Terms fall ever faster away from their peak, so those past this share of it cannot change a sum's last digit. */
const negligible = 2 ** -58;

/** The ways in which a number of jobs can be split between the two sides of a fork. It is reused from call to call. */
export class Splits {
  /** Each way's weight relative to the likeliest, by left index, from `from` to `to`. */
  readonly terms: Float64Array;
  from = 0;
  to = 0;
  /** The left and right indices of a way add up to this. */
  both = 0;

  constructor(capacity: number) {
    this.terms = new Float64Array(capacity);
  }

  /**
   * Weighs the splits of the fork's power at `index`, and returns their sum.
   *
   * The first negligible term on each side is kept. Knowing that one job is present moves the terms by at most one
   * place, so that term may be all that a rarely present job has.
   */
  weigh(fork: Fork, index: number): number {
    const { terms } = this;
    const left = fork.left.steps;
    const right = fork.right.steps;
    const both = fork.first + index - fork.left.first - fork.right.first;
    const most = Math.min(both, fork.left.size - 1);
    const least = Math.max(0, both - fork.right.size + 1);
    let from = fork.peaks[index];
    let to = from;
    let sum = (terms[from] = 1);
    for (let term = 1; to < most && term > negligible; to++) {
      term *= left[to + 1] / right[both - to];
      terms[to + 1] = term;
      sum += term;
    }
    for (let term = 1; from > least && term > negligible; from--) {
      term *= right[both - from + 1] / left[from];
      terms[from - 1] = term;
      sum += term;
    }
    this.from = from;
    this.to = to;
    this.both = both;
    return sum;
  }
}
