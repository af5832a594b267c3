import { checkEntries, checkKnownName, checkWhole, type FieldPath } from "@queuewise/core";
import type { System } from "../model/system.js";
import type { JobCombination } from "../model/types.js";

/** A combination on a pool, by indices. */
export interface Jobs {
  pool: number;
  /** The classes in it, in rising order. */
  classes: number[];
  counts: number[];
}

/** A combination that may run. */
export interface Column extends Jobs {
  /** For each of its classes, the work done in a unit of time: the count times each job's speed. */
  progress: number[];
}

/** The same text for the same combination. */
export function keyOf({ pool, classes, counts }: Jobs): string {
  return `${pool}:${classes.join()}:${counts.join()}`;
}

/** What a column's work is worth at these prices. */
export function valueOf({ classes, progress }: Column, prices: ArrayLike<number>): number {
  let value = 0;
  for (let at = 0; at < classes.length; at++) value += progress[at] * prices[classes[at]];
  return value;
}

/** The combination by names. */
export function toCombination(system: System, { pool, classes, counts }: Jobs): JobCombination {
  const jobs = Object.fromEntries(classes.map((index, at) => [system.classes[index].name, counts[at]]));
  return { pool: system.pools[pool].name, jobs };
}

/** Checks the names and counts of a combination, and returns it by indices. */
export function readCombination(system: System, combination: JobCombination, path: FieldPath): Jobs {
  checkEntries(combination, path);
  const pool = checkKnownName(combination.pool, system.poolIndices, "pool", [...path, "pool"]);
  const jobs = checkEntries(combination.jobs, [...path, "jobs"])
    .map(([name, count]) => {
      const at = [...path, "jobs", name];
      return [checkKnownName(name, system.classIndices, "class", at), checkWhole(count, 0, at)];
    })
    .filter(([, count]) => count > 0)
    .sort(([a], [b]) => a - b);
  return { pool, classes: jobs.map(([index]) => index), counts: jobs.map(([, count]) => count) };
}
