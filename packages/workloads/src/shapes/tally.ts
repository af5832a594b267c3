import { leastWhole } from "@queuewise/core";
import type { Pool } from "../traces/pools.js";
import { absorb, homeOf, type Shape } from "./shape.js";

const mostShapes = 1 << 15;
const finestSteps = 2 ** 24;

/**
 * Counts jobs by shape in bounded memory. It keeps shapes apart while it can, and after that merges those in the same cell
 * of a grid, which it coarsens as often as it must.
 */
export class ShapeTally {
  readonly #pools: readonly Pool[];
  /** For each resource, the amounts that machines have, in order. */
  readonly #sizes: number[][];
  #shapes = new Map<string, Shape>();
  /** For each resource, the grid's steps from nothing to the largest machine. */
  #steps: number[] | undefined;
  /** Whether a cell holds only jobs that may use, and fit in, the very same pools. Otherwise they share their home. */
  #keepsPools = true;

  constructor(pools: readonly Pool[]) {
    this.#pools = pools;
    this.#sizes = pools[0].amounts.map((_, resource) =>
      [...new Set(pools.map(({ amounts }) => amounts[resource]))].sort((a, b) => a - b),
    );
  }

  /** Whether any demand has been rounded up. */
  get isRounded(): boolean {
    return this.#steps !== undefined;
  }

  get shapes(): Shape[] {
    return [...this.#shapes.values()];
  }

  /** Takes over a shape, which must fit somewhere. */
  add(shape: Shape): void {
    this.#put(shape);
    while (this.#shapes.size > mostShapes) this.#coarsen();
  }

  #put(shape: Shape): void {
    const key = this.#steps
      ? this.#poolsKey(shape) + this.#cellKey(shape, this.#steps)
      : shape.demand.join() + shape.placement.key;
    const known = this.#shapes.get(key);
    if (known) absorb(known, shape);
    else this.#shapes.set(key, shape);
  }

  #poolsKey(shape: Shape): string {
    if (!this.#keepsPools) return String(homeOf(shape, this.#pools));
    let key = shape.placement.key;
    for (const [resource, sizes] of this.#sizes.entries()) {
      key += `;${leastWhole((rank) => sizes[rank] >= shape.demand[resource], 0, sizes.length - 1)}`;
    }
    return key;
  }

  /** Steps are even in the square root: between even steps, which blur small jobs, and even ratios, which blur large ones. */
  #cellKey({ demand }: Shape, steps: readonly number[]): string {
    let key = "";
    for (const [resource, sizes] of this.#sizes.entries()) {
      key += `:${Math.ceil(Math.sqrt(demand[resource] / (sizes[sizes.length - 1] || 1)) * steps[resource])}`;
    }
    return key;
  }

  #coarsen(): void {
    const { shapes } = this;
    if (this.#keepsPools && new Set(shapes.map((shape) => this.#poolsKey(shape))).size > mostShapes / 8) {
      this.#keepsPools = false;
    }
    this.#steps = this.#coarser(shapes);
    this.#shapes = new Map();
    for (const shape of shapes) this.#put(shape);
  }

  /** At first the finest grid that has room; from then on, one with half the steps for one resource. */
  #coarser(shapes: readonly Shape[]): number[] {
    const halved = (steps: number): number => Math.floor(steps / 2);
    if (this.#steps) {
      const finest = this.#steps.indexOf(Math.max(...this.#steps));
      return this.#steps.with(finest, halved(this.#steps[finest]));
    }
    const grid = (halvings: number): number[] => this.#sizes.map(() => finestSteps >> halvings);
    const hasRoom = (halvings: number): boolean =>
      new Set(shapes.map((shape) => this.#cellKey(shape, grid(halvings)))).size < 0.9 * mostShapes;
    return grid(leastWhole(hasRoom, 0, 25) ?? 25);
  }
}
