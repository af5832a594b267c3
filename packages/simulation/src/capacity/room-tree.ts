import type { Calendar } from "../events/calendar.js";

/**
 * The free room of one pool's machines, as the leaves of a binary tree whose inner nodes hold the most of each
 * resource below them. A search skips every subtree that is short of something.
 */
export class RoomTree {
  private readonly width: number;
  private readonly leaves: number;
  private readonly free: Float64Array;

  constructor(
    private readonly calendar: Calendar,
    amounts: Float64Array,
    count: number,
  ) {
    this.width = amounts.length;
    this.leaves = 2 ** Math.ceil(Math.log2(Math.max(1, count)));
    this.free = new Float64Array(2 * this.leaves * this.width);
    for (let machine = 0; machine < count; machine++) this.change(machine, amounts, 1);
  }

  /** Gives room back (sign 1) or takes it (sign -1). */
  change(machine: number, amounts: Float64Array, sign: number): void {
    const { free, width } = this;
    for (let at = 0; at < width; at++) {
      let node = this.leaves + machine;
      free[node * width + at] += sign * amounts[at];
      for (; node > 1; node >>= 1) {
        const most = Math.max(free[node * width + at], free[(node ^ 1) * width + at]);
        if (free[(node >> 1) * width + at] === most) break;
        free[(node >> 1) * width + at] = most;
      }
    }
  }

  fits(machine: number, demand: Float64Array): boolean {
    return this.holds(this.leaves + machine, demand);
  }

  /** The machine's free room, as a weighted sum. */
  room(machine: number, weights: Float64Array): number {
    let total = 0;
    for (let at = 0; at < this.width; at++) total += weights[at] * this.free[(this.leaves + machine) * this.width + at];
    return total;
  }

  /** The first machine from `from` on with room for the demand, or -1. */
  next(demand: Float64Array, from: number): number {
    if (from >= this.leaves) return -1;
    let node = from === 0 ? 1 : this.leaves + from;
    for (;;) {
      this.calendar.steps += 2;
      if (this.holds(node, demand)) {
        if (node >= this.leaves) return node - this.leaves;
        node *= 2;
      } else {
        while (node & 1) node >>= 1;
        if (node === 0) return -1;
        node++;
      }
    }
  }

  private holds(node: number, demand: Float64Array): boolean {
    const { free, width } = this;
    for (let at = 0; at < width; at++) if (demand[at] > free[node * width + at]) return false;
    return true;
  }
}
