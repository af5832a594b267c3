import type { Machine } from "@queuewise/combinations";
import { fieldError } from "@queuewise/core";
import type { System } from "../model/system.js";
import { maxOf, sumOf } from "../sums.js";
import type { Jobs } from "./column.js";

/** The classes that need only multiplexed resources, so that any number of their jobs fit. */
export function endlessClasses({ classes, isMultiplexed }: System): number[] {
  return [...classes.keys()].filter((index) =>
    classes[index].demand.every((need, r) => need === 0 || isMultiplexed[r]),
  );
}

/** Throws if a class can have any number of jobs on a machine. */
export function checkNotEndless(system: System, when: string): void {
  for (const index of endlessClasses(system)) {
    const complaint = `holds only multiplexed resources, so its combinations never end; ${when} it must also need one that shuts jobs out, such as memory or slots`;
    throw fieldError("invalid-model", complaint, ["classes", index, "demand"], system.classes[index].name);
  }
}

/**
 * What shuts jobs out of one machine of a pool. After the model's resources come made-up ones: one that the machine
 * lacks and barred classes need, and one for each endless class, which admits just enough of its jobs to fill what
 * they multiplex. Any more only mix combinations that are there already, as long as no class multiplexes two resources.
 */
export function machineOf(system: System, pool: number): Machine {
  const { classes, isMultiplexed, segments } = system;
  const { amounts } = system.pools[pool];
  const endless = endlessClasses(system);
  const enough = endless.map((index) =>
    maxOf(classes[index].demand, (need, r) => (need > 0 ? Math.ceil(amounts[r] / need) : 0)),
  );
  const demands = classes.map(({ demand, pools }, index) => {
    const isBarred = pools?.has(pool) === false || demand.some((need, r) => need > 0 && amounts[r] === 0);
    const held = demand.map((need, r) => (isMultiplexed[r] ? 0 : need));
    return [...held, Number(isBarred), ...endless.map((other) => Number(other === index))];
  });
  return { resources: [...amounts, 0, ...enough], demands, segments };
}

/** Each class's speed in a combination: the least of 1 and amount / total demand, over the multiplexed resources it uses. */
export function multiplexedSpeeds(system: System, { pool, classes, counts }: Jobs): number[] {
  const speeds = classes.map(() => 1);
  system.isMultiplexed.forEach((isMultiplexed, r) => {
    if (!isMultiplexed) return;
    const speed =
      system.pools[pool].amounts[r] / sumOf(classes, (index, at) => counts[at] * system.classes[index].demand[r]);
    classes.forEach((index, at) => {
      // Three jobs of 0.1 run at full speed on 0.3.
      if (system.classes[index].demand[r] > 0 && speed < 1 - 1e-15) speeds[at] = Math.min(speeds[at], speed);
    });
  });
  return speeds;
}
