import { mustStop, type Context } from "../lp/context.js";
import type { Solution } from "../lp/max-rate.js";
import { demandPerArrival } from "../lp/prices.js";
import type { System } from "../model/system.js";
import type { Column } from "../pools/column.js";
import type { CapacityPoolResult, CapacityResourceResult, ResourceUse } from "../result.js";
import { dot, positives, sumOf } from "../sums.js";
import { tidy } from "./round.js";

/** A part of the bound below this share is rounding error. */
const negligible = 1e-9;

/** How much of a resource a column takes. A job takes a multiplexed one only as fast as it progresses. */
function taken(system: System, { classes, counts, progress }: Column, r: number): number {
  const jobs = system.isMultiplexed[r] ? progress : counts;
  const held = system.segments.filter(
    (segment) => segment.resource === r && segment.classes.some((index) => classes.includes(index)),
  );
  return sumOf(classes, (index, at) => jobs[at] * system.classes[index].demand[r]) + sumOf(held, ({ size }) => size);
}

/** How a machine's price is split among its resources: to full multiplexed ones, or else as the LP relaxation has it. */
function splitPrice(context: Context, { prices }: Solution, pool: number, utilizations: number[]): number[] {
  const { system, packed, hasOwnRules } = context.fleet;
  let weights = utilizations.map((utilization, r) =>
    Number((system.isMultiplexed[r] || hasOwnRules) && utilization > 1 - 1e-9),
  );
  if (!weights.includes(1) && !hasOwnRules) {
    const above = system.segments.length > 0 && !mustStop(context) ? prices.machines[pool] * (1 - 1e-6) : Infinity;
    weights = packed[pool]
      .search({ prices: prices.classes, above, maxSteps: 0, tolerance: 0 })
      .resourceValues.slice(0, weights.length);
  }
  const total = sumOf(weights, (weight) => weight);
  return weights.map((weight) => (weight > negligible * total ? weight / total : 0));
}

/** The pools at this arrival rate. */
export function explainPools(context: Context, solution: Solution, rate: number): CapacityPoolResult[] {
  const { system } = context.fleet;
  const { counts, prices } = solution;
  const bound = dot(counts, prices.machines);
  return system.pools.map(({ name, amounts }, pool) => {
    const [count, price] = [counts[pool], prices.machines[pool]];
    const shares = solution.shares.filter(({ column }) => column.pool === pool);
    const average = (term: (column: Column) => number): number =>
      sumOf(shares, ({ column, machines }) => ((rate * machines) / count) * term(column));
    const asShare = (value: number): number => (Math.abs(value - 1) < 1e-11 ? 1 : tidy(value));
    const utilizations = amounts.map(
      (amount, r) => amount && asShare(average((column) => taken(system, column, r) / amount)),
    );
    const isBinding = count * price > negligible * bound;
    const split = price > 0 ? splitPrice(context, solution, pool, utilizations) : amounts.map(() => 0);
    const resources = positives(amounts).map((r) => ({
      name: system.resources[r],
      utilization: utilizations[r],
      stranded: isBinding ? tidy(Math.max(0, 1 - utilizations[r])) : 0,
      price: tidy((price * split[r]) / amounts[r]),
      isBinding: isBinding && split[r] > 0,
    }));
    return { name, count, utilization: asShare(average(() => 1)), price: tidy(price), isBinding, resources };
  });
}

/** Each resource across the pools. */
export function explainResources(system: System, pools: CapacityPoolResult[]): CapacityResourceResult[] {
  return system.resources.map((name, r) => {
    const amounts = pools.map(({ count }, pool) => count * system.pools[pool].amounts[r]);
    const uses = pools.map(({ resources }) => resources.find((use) => use.name === name));
    const amount = sumOf(amounts, (part) => part);
    const mean = (field: Exclude<keyof ResourceUse, "name" | "isBinding">): number =>
      amount && tidy(sumOf(uses, (use, pool) => (use?.[field] ?? 0) * (amounts[pool] / amount)));
    const bound = amount / demandPerArrival(system, r);
    return {
      name,
      amount: tidy(amount),
      bound: bound < Infinity ? tidy(bound) : null,
      utilization: mean("utilization"),
      stranded: mean("stranded"),
      price: mean("price"),
      isBinding: uses.some((use) => use?.isBinding),
    };
  });
}
