import type { StopReason } from "@queuewise/core";
import type { Box } from "../evaluate/grid.js";
import { LEVEL, times, wide } from "../evaluate/wide.js";
import { ROUNDING } from "../targets.js";
import type { Problem } from "./problem.js";
import { slopes, type Triangle, type Weights } from "./slopes.js";

/** The triangles that lead so far. One gives way only to another that is better by more than rounding. */
export interface Leaders {
  /** Meets both targets, with the largest share for the first class. */
  best?: Triangle & { share: number; slowdown: number };
  /** Until there is such a one: meets the throughput target, with the least slowdown. */
  quickest?: Triangle & { slowdown: number };
  /** Likewise: meets the response target, with the largest share for the second class. */
  fullest?: Triangle & { share: number };
}

/** The weights (9) of a box's states, column by column. */
interface Lattice {
  box: Box;
  mantissas: Float64Array;
  levels: Int32Array;
}

function latticeOf({ streams }: Problem, box: Box): Lattice {
  const size = (box[0] + 1) * (box[1] + 1);
  const lattice = { box, mantissas: new Float64Array(size), levels: new Int32Array(size) };
  for (let i = 0, state = 0, foot = wide(1); i <= box[0]; i++, foot = times(foot, streams[0].load)) {
    for (let j = 0, weight = foot; j <= box[1]; j++, state++) {
      lattice.mantissas[state] = weight.mantissa;
      lattice.levels[state] = weight.level;
      weight = times(weight, (streams[1].load * (i + j + 1)) / (j + 1));
    }
  }
  return lattice;
}

function noteNearMiss(problem: Problem, leaders: Leaders, triangle: Triangle, slowdown: number, share: number): void {
  if (share >= problem.minShare && slowdown < (leaders.quickest?.slowdown ?? Infinity) * (1 - ROUNDING)) {
    leaders.quickest = { ...triangle, slowdown };
  }
  if (slowdown <= problem.maxSlowdown && share > (leaders.fullest?.share ?? -1) * (1 + ROUNDING)) {
    leaders.fullest = { ...triangle, share };
  }
}

/** Grows the pool a unit at a time under one pair of weights. By (6) and (7), each measure is a running sum. */
function sweepPool(problem: Problem, lattice: Lattice, weights: Weights, lower: Weights, leaders: Leaders): void {
  const { maxSlowdown, minShare } = problem;
  const { box, mantissas, levels } = lattice;
  const [a, b] = weights;
  const [fall, run] = lower;
  const column = box[1] + 1;
  const end = Math.min(a * (box[0] + 1), b * column);
  // Past this pool every new state is more crowded than the target allows, so a response that fails stays failed.
  const closing = maxSlowdown * Math.max(a, b);
  let toBeat = (leaders.best?.share ?? 0) * (1 + ROUNDING);
  let total = 1;
  let first = 0;
  let second = 0;
  let present = 0;
  let level = 0;
  for (let pool = 1, i = 0, j = 0; pool < end; pool++) {
    // As a·run − b·fall = 1, this finds the one solution of a·i + b·j = pool with j from 0 to a − 1.
    i += run;
    j -= fall;
    if (j < 0) {
      i -= b;
      j += a;
    }
    if (i < 0) continue;
    const state = i * column + j;
    let weight = mantissas[state];
    const rise = levels[state] - level;
    if (rise < 0) weight = rise < -1 ? 0 : weight / LEVEL;
    else if (rise > 0) {
      const shrink = LEVEL ** -rise;
      total *= shrink;
      first *= shrink;
      second *= shrink;
      present *= shrink;
      level += rise;
    }
    const each = weight / (i + j);
    total += weight;
    first += each * i;
    second += each * j;
    present += weight * i;
    const isQuick = present <= maxSlowdown * first;
    if (isQuick && second >= minShare * total && first > toBeat * total) {
      leaders.best = { weights, pool, share: first / total, slowdown: present / first };
      toBeat = leaders.best.share * (1 + ROUNDING);
    } else if (toBeat === 0) noteNearMiss(problem, leaders, { weights, pool }, present / first, second / total);
    else if (!isQuick && pool > closing) return;
  }
}

/** Tries every sharing policy whose states lie in the box, unless it is stopped. */
export function sweepBox(
  problem: Problem,
  box: Box,
  leaders: Leaders,
  stopReason?: () => StopReason | undefined,
): StopReason | undefined {
  const lattice = latticeOf(problem, box);
  let swept = 0;
  for (const { weights, lower } of slopes(box)) {
    const stopped = swept++ % 256 === 0 ? stopReason?.() : undefined;
    if (stopped) return stopped;
    sweepPool(problem, lattice, weights, lower, leaders);
  }
  return undefined;
}
