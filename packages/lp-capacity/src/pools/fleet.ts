import { fieldError, valueError, type QueuewiseError } from "@queuewise/core";
import { readSystem, type System } from "../model/system.js";
import type { CapacityModel, CapacityOptions } from "../model/types.js";
import { maxOf, sumOf } from "../sums.js";
import type { Column } from "./column.js";
import { listColumns } from "./list-columns.js";
import { listedPool } from "./listed-pool.js";
import { checkNotEndless, machineOf } from "./machine.js";
import { packedPool } from "./packed-pool.js";
import type { Pool } from "./pool.js";

/** A checked model, and what each of its pools can run. */
export interface Fleet {
  system: System;
  pools: Pool[];
  /** The pools as the resources that shut jobs out would have them. Unless columns are listed, these are `pools`. */
  packed: Pool[];
  /** Every column, where they had to be listed. */
  listed?: Column[];
  /** Whether the caller's rules hold. Only then may a combination with a job taken out be forbidden, or slower. */
  hasOwnRules: boolean;
}

const listLimit = {
  most: 500_000,
  wayOut:
    "multiplexed resources and rules of your own need them all listed, so merge classes or model a part of the machine",
};

function fitsNowhere({ classes, pools, resources, isMultiplexed }: System, index: number): QueuewiseError {
  const { name, demand, pools: allowed } = classes[index];
  const hosts = pools.filter((_, pool) => allowed?.has(pool) ?? true);
  const most = resources.map((_, r) => maxOf(hosts, ({ amounts }) => amounts[r]));
  const short = demand.findIndex((need, r) => need > most[r] && (!isMultiplexed[r] || most[r] === 0));
  const where = allowed ? "none of its pools" : "no pool";
  const why =
    short < 0
      ? "no machine has room for all of it at once, with any segments that it needs"
      : `it needs ${demand[short]} ${resources[short]}, and no machine has more than ${most[short]}`;
  return fieldError("invalid-model", `fits ${where}: ${why}`, ["classes", index, "demand"], name);
}

/** Checks a model and the caller's rules. */
export function readFleet(model: CapacityModel, options: CapacityOptions): Fleet {
  const system = readSystem(model);
  const { isFeasible, progressRate, combinations } = options;
  for (const [name, rule] of Object.entries({ isFeasible, progressRate })) {
    if (rule !== undefined && typeof rule !== "function") throw valueError(rule, "a function", [name]);
  }
  const hasOwnRules = (isFeasible ?? progressRate ?? combinations) !== undefined;
  const multiplexes = maxOf(system.classes, ({ demand }) =>
    sumOf(demand, (need, r) => Number(need > 0 && system.isMultiplexed[r])),
  );
  if (hasOwnRules) checkNotEndless(system, "with rules of your own");
  if (multiplexes > 1) checkNotEndless(system, "where a class multiplexes two resources");
  if (model.insights) checkNotEndless(system, "for insights");

  const packed = system.pools.map((_, pool) => packedPool(pool, machineOf(system, pool)));
  const homeless = (pools: Pool[]): number =>
    system.classes.findIndex((_, index) => pools.every(({ peak }) => peak[index] === 0));
  if (homeless(packed) >= 0) throw fitsNowhere(system, homeless(packed));
  if (!hasOwnRules && multiplexes === 0) return { system, pools: packed, packed, hasOwnRules };

  const listed = listColumns(system, options, listLimit);
  const byPool = system.pools.map((): Column[] => []);
  for (const column of listed) byPool[column.pool].push(column);
  const pools = byPool.map((columns) => listedPool(system, columns, !hasOwnRules));
  const stuck = homeless(pools);
  if (stuck < 0) return { system, pools, packed, listed, hasOwnRules };
  const complaint = "makes progress in no combination that the rules allow";
  throw fieldError("invalid-model", complaint, ["classes", stuck], system.classes[stuck].name);
}
