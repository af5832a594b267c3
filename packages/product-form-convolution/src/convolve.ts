// A table of normalising constants is a power series G(z) with one variable a class. A queue multiplies it by φ(y),
// where y = open load + Σ demand × z, and φ(y) = Σ y^t / (speed(1) ⋯ speed(t)).
import type { ClosedQueue } from "./closed-part.js";
import { addRunning, addScaled } from "./convolution-loop.js";
import type { Lattice } from "./lattice.js";
import { addLevelsInBlocks, mostLevels } from "./level-blocks.js";
import { spareSpeed } from "./queue.js";
import { quotient, unit, zeros, type WideArray } from "./wide.js";

type Factor = Omit<ClosedQueue, "center">;

/** The constants of a lone delay: the product over the classes of time^n / n!. */
export function delayTable({ populations, strides, size }: Lattice, times: readonly number[]): WideArray {
  const table = unit(size);
  for (const [axis, stride] of strides.entries()) {
    for (let n = 1; n <= populations[axis] && times[axis] > 0; n++) {
      addScaled(table, n * stride, table, (n - 1) * stride, stride, quotient(times[axis], n));
    }
  }
  return table;
}

/** Divides the table by 1 - Σ demand × z / spare speed, in place: it adds a queue that always has its final speed. */
export function addFixedRate({ populations, strides }: Lattice, table: WideArray, queue: Factor): WideArray {
  const weights = queue.demands.map((demand) => quotient(demand, spareSpeed(queue)));
  const sweep = (axis: number, start: number): void => {
    if (axis === 0) return addRunning(table, start, populations[0], weights[0]);
    const stride = strides[axis];
    for (let n = 0, at = start; n <= populations[axis]; n++, at += stride) {
      if (n > 0 && weights[axis].value > 0) addScaled(table, at, table, at - stride, stride, weights[axis]);
      sweep(axis - 1, at);
    }
  };
  sweep(strides.length - 1, 0);
  return table;
}

/** Adds source × y / speed to the target. */
function addLevel(lattice: Lattice, target: WideArray, source: WideArray, queue: Factor, speed: number): void {
  if (queue.openLoad > 0) addScaled(target, 0, source, 0, lattice.size, quotient(queue.openLoad, speed));
  for (const [axis, stride] of lattice.strides.entries()) {
    if (queue.demands[axis] === 0) continue;
    const weight = quotient(queue.demands[axis], speed);
    const count = stride * lattice.populations[axis];
    for (let at = 0; at < lattice.size; at += count + stride) addScaled(target, at + stride, source, at, count, weight);
  }
}

/**
 * The table with one more queue, by Horner's rule: φ = 1 + y/speed(1) × (1 + y/speed(2) × (… 1 / (1 - y/final speed))).
 * That is one pass for each level, and no subtraction but the final speed less the open load.
 */
export function addQueue(lattice: Lattice, table: WideArray, queue: Factor): WideArray {
  let inner = zeros(lattice.size);
  addScaled(inner, 0, table, 0, lattice.size, quotient(queue.speed(queue.levels), spareSpeed(queue)));
  addFixedRate(lattice, inner, queue);
  if (queue.levels === 1) return inner;
  let outer = zeros(lattice.size);
  const isPlain = queue.demands.length === 1 && queue.openLoad === 0;
  for (let level = queue.levels - 1; level > 0;) {
    const count = Math.min(mostLevels, level - (level % 4)) || level;
    const speeds = Array.from({ length: count }, (_, step) => queue.speed(level - step));
    const weights = isPlain && count >= 4 && speeds.map((speed) => quotient(queue.demands[0], speed));
    if (weights && addLevelsInBlocks(outer, inner, table, weights)) [inner, outer] = [outer, inner];
    else {
      for (const speed of speeds) {
        outer.set(table);
        addLevel(lattice, outer, inner, queue, speed);
        [inner, outer] = [outer, inner];
      }
    }
    level -= count;
  }
  return inner;
}

/** The table with more queues, up to a constant factor. The given table may be overwritten. */
export function addQueues(lattice: Lattice, table: WideArray, queues: readonly Factor[]): WideArray {
  return queues.reduce((sofar, queue) => (queue.levels === 1 ? addFixedRate : addQueue)(lattice, sofar, queue), table);
}

/** About how many inner-loop steps {@link addQueues} takes. A pass costs something even on a tiny lattice. */
export function stepsToAdd({ size, strides }: Lattice, queues: readonly Factor[]): number {
  return queues.reduce(
    (steps, { levels, openLoad }) => steps + levels * (size + 50) * (strides.length + (openLoad > 0 ? 1 : 0)),
    0,
  );
}
