import { checkSize } from "@queuewise/core";
import type { Pool } from "../traces/pools.js";
import { absorb, fits, homeOf, type Shape } from "./shape.js";

/** Shapes that will become one class, and the best way to make two of them. */
interface Box {
  /** The same shapes for each resource, in order of their demand for it. */
  orders: Shape[][];
  /** By how much the cut lessens the load that rounding adds. */
  gain: number;
  /** The cut puts shapes that need at most `level` of `resource` on one side. */
  resource: number;
  level: number;
}

/** The load on the fleet of the first shapes in order, one more each time, if all were rounded up to the largest. */
function runningLoads(shapes: readonly Shape[], weights: readonly number[]): Float64Array {
  const loads = new Float64Array(shapes.length);
  const most = new Float64Array(weights.length);
  let time = 0;
  for (let index = 0; index < shapes.length; index++) {
    const shape = shapes[index];
    let size = 0;
    for (let r = 0; r < weights.length; r++) size += (most[r] = Math.max(most[r], shape.demand[r])) * weights[r];
    loads[index] = size * (time += shape.time);
  }
  return loads;
}

function boxOf(orders: Shape[][], weights: readonly number[]): Box {
  const box = { orders, gain: -Infinity, resource: 0, level: 0 };
  for (const [resource, shapes] of orders.entries()) {
    const [below, above] = [runningLoads(shapes, weights), runningLoads(shapes.toReversed(), weights)];
    const last = shapes.length - 1;
    for (let index = 0; index < last; index++) {
      const level = shapes[index].demand[resource];
      const gain = below[last] - below[index] - above[last - 1 - index];
      if (gain > box.gain && level < shapes[index + 1].demand[resource]) Object.assign(box, { gain, resource, level });
    }
  }
  return box;
}

function groupBy(shapes: readonly Shape[], keyOf: (shape: Shape) => unknown, most = Infinity): Shape[][] | undefined {
  const groups = new Map<unknown, Shape[]>();
  for (const shape of shapes) {
    const key = keyOf(shape);
    const group = groups.get(key);
    if (group) group.push(shape);
    else if (groups.set(key, [shape]).size > most) return undefined;
  }
  return [...groups.values()];
}

/** Groups within which any shapes can be merged and still fit: by all their pools or, if that makes too many, by one. */
function families(shapes: readonly Shape[], pools: readonly Pool[], limit: number): Shape[][] {
  const usable = ({ demand, placement }: Shape): string =>
    placement.pools.filter((pool) => fits(demand, pools[pool])).join();
  const groups = groupBy(shapes, usable, limit / 2) ?? groupBy(shapes, (shape) => homeOf(shape, pools)) ?? [];
  checkSize(groups.length, limit, "classes, one for each kind of machine in use,", "raise --max-classes");
  return groups;
}

/**
 * Rounds shapes up until at most `limit` remain. The grid's lines go, one at a time, where they take away most of the load
 * that rounding adds, so the shapes that hold most of the work stay exact.
 */
export function mergeShapes(shapes: readonly Shape[], pools: readonly Pool[], limit: number): Shape[] {
  const weights = pools[0].amounts.map(
    (_, resource) => 1 / (pools.reduce((total, { count, amounts }) => total + count * amounts[resource], 0) || 1),
  );
  const boxes = families(shapes, pools, limit).map((family) =>
    boxOf(
      weights.map((_, resource) => family.toSorted((a, b) => a.demand[resource] - b.demand[resource])),
      weights,
    ),
  );
  while (boxes.length < limit) {
    const best = boxes.reduce((found, box, index) => (box.gain > boxes[found].gain ? index : found), 0);
    const { orders, gain, resource, level } = boxes[best];
    if (gain === -Infinity) break;
    const side = (isBelow: boolean): Box =>
      boxOf(
        orders.map((order) => order.filter(({ demand }) => demand[resource] <= level === isBelow)),
        weights,
      );
    boxes[best] = side(true);
    boxes.push(side(false));
  }
  return boxes.map(({ orders }) => orders[0].reduce((merged, shape) => absorb(merged, shape)));
}
