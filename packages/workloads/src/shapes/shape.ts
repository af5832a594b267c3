import { commonPlacement, type Placement } from "../traces/placements.js";
import type { Pool } from "../traces/pools.js";

/** Jobs that need the same, or are taken to. */
export interface Shape {
  /** Of each resource: the most that any of the jobs needs. */
  demand: number[];
  placement: Placement;
  runs: number;
  /** The sum of the runs' durations. */
  time: number;
}

/** Adds jobs to a shape, which then needs enough for any of them, and runs only where all of them may. */
export function absorb(shape: Shape, { demand, placement, runs, time }: Shape): Shape {
  for (let index = 0; index < demand.length; index++)
    shape.demand[index] = Math.max(shape.demand[index], demand[index]);
  shape.placement = commonPlacement(shape.placement, placement);
  shape.runs += runs;
  shape.time += time;
  return shape;
}

export function fits(demand: readonly number[], { amounts }: Pool): boolean {
  for (let index = 0; index < demand.length; index++) if (demand[index] > amounts[index]) return false;
  return true;
}

/**
 * The largest pool that a shape may use and fits in, if there is one. Shapes with the same home can be merged, since the
 * most that any of them needs of each resource still fits there.
 */
export function homeOf({ demand, placement }: Shape, pools: readonly Pool[]): number | undefined {
  for (const pool of placement.pools) if (fits(demand, pools[pool])) return pool;
  return undefined;
}
