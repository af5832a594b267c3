import { checkFiniteResult } from "@queuewise/core";
import type { Shape } from "../shapes/shape.js";
import { nameGiver, plain, resourceName, shapeNamer } from "./names.js";
import type { SharedResource } from "./pair-resources.js";
import type { Pool } from "./pools.js";

/** Machines that are alike. */
export interface TracePool {
  /** From the node list, or made of the amounts: `T4-cpu96-mem384Gi-gpu4`. */
  name: string;
  /** How many there are. */
  count: number;
  /** What one of them has, as resource: amount. */
  resources: Record<string, number>;
}

/** Jobs that need the same. */
export interface TraceClass {
  /** Made of the demands, and of where the jobs may run: `cpu12-mem16Gi-gpu460m-on-T4`. */
  name: string;
  /** What one job holds while it runs, as resource: amount. */
  demand: Record<string, number>;
  /** In seconds. */
  meanDuration: number;
  /** The number of such jobs. Either every class has this, or every class has `visits`. */
  share?: number;
  /** The number of such pieces for each job of the trace, where jobs were cut into pieces. */
  visits?: number;
  /** The pools that the jobs may use, where that is not all. */
  pools?: string[];
}

/** The capacity model that a trace amounts to. */
export interface TraceModel {
  /** The kind of model. */
  kind: "capacity";
  /** Times are in seconds. */
  timeUnit: "s";
  /** The cluster, with its largest pool first. */
  pools: TracePool[];
  /** The jobs, with the class that has most first. */
  classes: TraceClass[];
  /** Where demands were rounded: the search may stop this near its upper bound. */
  maxGap?: number;
}

/** An order that does not depend on that of the rows. */
function compareShapes(a: Shape, b: Shape): number {
  const differing = a.demand.findIndex((amount, index) => amount !== b.demand[index]);
  const byDemand = differing < 0 ? 0 : a.demand[differing] - b.demand[differing];
  return b.runs - a.runs || byDemand || (a.placement.key < b.placement.key ? -1 : 1);
}

/** @param jobs - How many jobs there were, where some had several runs. */
export function buildModel(
  resources: readonly SharedResource[],
  pools: readonly Pool[],
  shapes: readonly Shape[],
  jobs: number | undefined,
): TraceModel {
  const names = resources.map(({ column }) => resourceName(column));
  const shapeName = shapeNamer(resources);
  const entries = (amounts: readonly number[]): [string, number][] =>
    names.map((name, index) => [name, amounts[index]]);
  // One giver for both lists, so that a bare name in `--set` means one thing.
  const give = nameGiver();
  const poolNames = pools.map(({ name, labels, amounts }) =>
    give(name ? plain(name) : `${plain(labels.join("+")) || "node"}-${shapeName(amounts)}`),
  );
  return checkFiniteResult({
    kind: "capacity",
    timeUnit: "s",
    pools: pools.map(({ count, amounts }, index) => ({
      name: poolNames[index],
      count,
      resources: Object.fromEntries(entries(amounts)),
    })),
    classes: shapes.toSorted(compareShapes).map(({ demand, placement, runs, time }) => ({
      name: give(shapeName(demand) + (placement.name && `-on-${plain(placement.name)}`)),
      demand: Object.fromEntries(entries(demand).filter(([, amount]) => amount > 0)),
      meanDuration: time / runs,
      ...(jobs === undefined ? { share: runs } : { visits: runs / jobs }),
      ...(placement.key && { pools: placement.pools.map((pool) => poolNames[pool]) }),
    })),
  });
}
