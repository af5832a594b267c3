import { QueuewiseError } from "@queuewise/core";
import { checkSchedule } from "../check.js";
import type { Context } from "../lp/context.js";
import type { Solution } from "../lp/max-rate.js";
import { busyMachines } from "../lp/plan.js";
import { toCombination } from "../pools/column.js";
import type { CapacitySolution } from "../result.js";
import { dot, maxOf } from "../sums.js";
import { explainPools, explainResources } from "./pools.js";
import { tidy } from "./round.js";

/** A gap above this is reported as a gap. */
const exactGap = 1e-8;

/** A solution's schedule, and both bounds as the schedule and the prices bear them out. */
export function certify(
  { fleet }: Context,
  { counts, shares, prices }: Solution,
): Pick<CapacitySolution, "maxArrivalRate" | "upperBound" | "gap" | "standing" | "schedule"> {
  const interval = maxOf(busyMachines(counts.length, shares), (busy, pool) => busy / (counts[pool] || 1));
  const schedule = shares.map(({ column, machines }) => ({
    ...toCombination(fleet.system, column),
    timeShare: tidy(machines / counts[column.pool] / interval),
  }));
  const { rate, faults } = checkSchedule(fleet, counts, schedule);
  const bound = dot(counts, prices.machines);
  if (rate > bound * (1 + 1e-10)) faults.push(`the schedule reaches ${rate}, past the bound of ${bound}`);
  if (faults.length > 0) throw new QueuewiseError("solver-failed", `the answer failed its check: ${faults[0]}`);
  const maxArrivalRate = tidy(rate);
  const upperBound = Math.max(maxArrivalRate, tidy(bound));
  const gap = 1 - maxArrivalRate / upperBound;
  return { maxArrivalRate, upperBound, gap, standing: gap <= exactGap ? "exact" : "proven", schedule };
}

/** A solver's figure, kept between two of our own and taken for either of them where it is that near. */
function between(lower: number, value: number, upper: number): number {
  if (value > upper * (1 - exactGap)) return upper;
  return value < lower * (1 + exactGap) ? lower : tidy(value);
}

/** A solution by names, with what explains it. */
export function explainBound(context: Context, solution: Solution): CapacitySolution {
  const { system, hasOwnRules } = context.fleet;
  const { schedule, ...bounds } = certify(context, solution);
  const rate = bounds.maxArrivalRate;
  const pools = explainPools(context, solution, rate);
  const resources = explainResources(system, pools);
  const resourceBound = Math.min(...resources.map(({ bound }) => bound ?? Infinity));
  const { arrivalRate } = system;
  const { fluidRate, prices } = solution;
  return {
    status: "ok",
    ...bounds,
    resourceBound,
    ...(fluidRate && !hasOwnRules && { placementBound: between(bounds.upperBound, fluidRate, resourceBound) }),
    ...(arrivalRate !== undefined && {
      arrivalRate,
      headroom: tidy(rate - arrivalRate),
      leastLoadFactor: tidy(arrivalRate / rate),
    }),
    schedule,
    pools,
    classes: system.classes.map(({ name, visits }, index) => ({
      name,
      visits,
      throughput: tidy(rate * visits),
      price: tidy(prices.classes[index]),
      costShare: tidy(prices.classes[index] * system.work[index]),
    })),
    resources,
    solver: context.solver.name,
  };
}
