import { countCombinations, createPacker, enumerateCombinations } from "@queuewise/combinations";
import { checkList, checkProbability, checkSize, fieldError } from "@queuewise/core";
import type { System } from "../model/system.js";
import type { CapacityOptions, JobCombination } from "../model/types.js";
import { positives } from "../sums.js";
import { keyOf, readCombination, toCombination, type Column, type Jobs } from "./column.js";
import { machineOf, multiplexedSpeeds } from "./machine.js";

/** The most combinations that a listing may hold, and what to tell those who have more. */
export interface ListLimit {
  most: number;
  wayOut: string;
}

function enumerated(system: System, { most, wayOut }: ListLimit): Jobs[] {
  const machines = system.pools.map((_, pool) => machineOf(system, pool));
  let count = 0;
  for (const machine of machines) {
    count += Number(countCombinations(machine, { limit: most - count }));
    checkSize(count, most, "or more combinations", wayOut);
  }
  return machines.flatMap((machine, pool) =>
    Array.from(enumerateCombinations(machine), (counts) => {
      const classes = positives(counts);
      return { pool, classes, counts: classes.map((index) => counts[index]) };
    }),
  );
}

function given(system: System, combinations: readonly JobCombination[], { most, wayOut }: ListLimit): Jobs[] {
  checkSize(checkList(combinations, 1, ["combinations"]).length, most, "combinations", wayOut);
  const packers = system.pools.map((_, pool) => createPacker(machineOf(system, pool)));
  const distinct = new Map<string, Jobs>();
  combinations.forEach((combination, index) => {
    const jobs = readCombination(system, combination, ["combinations", index]);
    if (!packers[jobs.pool].fits(jobs.classes, jobs.counts)) {
      throw fieldError("invalid-model", `does not fit the pool "${combination.pool}"`, ["combinations", index]);
    }
    if (jobs.classes.length > 0) distinct.set(keyOf(jobs), jobs);
  });
  return [...distinct.values()];
}

/** Every column that may run. They are counted first, and refused past the limit. */
export function listColumns(system: System, options: CapacityOptions, limit: ListLimit): Column[] {
  const { combinations, isFeasible, progressRate } = options;
  const speedsOf = (jobs: Jobs): number[] => {
    if (!progressRate) return multiplexedSpeeds(system, jobs);
    const combination = toCombination(system, jobs);
    const names = jobs.classes.map((index) => system.classes[index].name);
    return names.map((name) => checkProbability(progressRate(combination, name), ["progressRate"], name));
  };
  return (combinations ? given(system, combinations, limit) : enumerated(system, limit))
    .filter((jobs) => !isFeasible || isFeasible(toCombination(system, jobs)))
    .map((jobs) => {
      const progress = speedsOf(jobs).map((speed, at) => speed * jobs.counts[at]);
      return { pool: jobs.pool, classes: jobs.classes, counts: jobs.counts, progress };
    });
}
