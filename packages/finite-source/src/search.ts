import { leastWhole, startDeadline, type SearchOptions, type StopReason } from "@queuewise/core";
import { isContended, steadyStateOf } from "./steady-state.js";
import type { SteadyState, System } from "./system.js";
import { missedTarget } from "./targets.js";

const defaultTimeLimit = 60;

/** A solved system. */
export interface Trial {
  system: System;
  state: SteadyState;
}

export function trialOf(system: System): Trial {
  return { system, state: steadyStateOf(system) };
}

/** The index of the first group that misses a target, or -1. */
export function firstMiss({ system, state }: Trial): number {
  const contended = isContended(system);
  return system.groups.findIndex((group, index) => missedTarget(group, state.excess[index], contended));
}

/** A whole number to vary, from a value that meets the targets towards one that may not. */
export interface Search {
  /** What is sought, for progress reports. */
  stage: string;
  systemAt(value: number): System;
  /** A value that meets the targets, and its trial. */
  safe: number;
  trial: Trial;
  /** The furthest value that may meet them. */
  furthest: number;
  /** Whether to go one at a time, since each step makes a much larger chain and one too far may be past the limit. */
  stepwise: boolean;
}

/** The furthest value found to meet the targets. */
export interface Found {
  value: number;
  trial: Trial;
  stopped?: StopReason;
}

/** Moves as far from the safe value as the targets allow. */
export function searchFrom(search: Search, options: SearchOptions): Found {
  const deadline = startDeadline(options, defaultTimeLimit);
  const { stage, safe } = search;
  let { furthest } = search;
  const direction = Math.sign(furthest - safe);
  const found: Found = { value: safe, trial: search.trial };
  const meets = (value: number): boolean => {
    found.stopped ??= deadline.stopReason();
    if (found.stopped) return false;
    const trial = trialOf(search.systemAt(value));
    const met = firstMiss(trial) < 0;
    if (met) Object.assign(found, { value, trial });
    else furthest = value - direction;
    options.onProgress?.({ stage, lower: Math.min(found.value, furthest), upper: Math.max(found.value, furthest) });
    return met;
  };

  if (search.stepwise) while (found.value !== furthest && meets(found.value + direction));
  // Both searches gallop up from the low end, where systems are cheap and answers usually lie.
  else if (direction < 0) leastWhole(meets, furthest, safe - 1);
  else leastWhole((value) => !meets(value), safe + 1, furthest);
  return found;
}
