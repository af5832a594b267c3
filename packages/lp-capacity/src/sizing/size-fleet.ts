import { checkSize, fieldError, valueError } from "@queuewise/core";
import { certify } from "../explain/bound.js";
import { shown, tidy } from "../explain/round.js";
import type { Context } from "../lp/context.js";
import { tolerance } from "../lp/generation.js";
import { maximizeRate, strandedClasses } from "../lp/max-rate.js";
import { completePlan, type Share } from "../lp/plan.js";
import type { CapacityModel } from "../model/types.js";
import type { CapacityResult, FleetSizing } from "../result.js";
import { dot, maxOf } from "../sums.js";
import { cheapestFleet, type Candidate } from "./branch.js";
import { LeastCost, wholeMachines, type Range } from "./least-cost.js";

type Shortfall = Extract<CapacityResult, { status: "infeasible" }>;

function readCosts({ pools }: CapacityModel): number[] {
  return pools.map(({ name, cost, maxCount }, index) => {
    const path = ["pools", index, "cost"];
    if (cost === undefined) throw valueError(cost, "what one machine costs, for sizing", path, name);
    if (cost > 0 || typeof maxCount === "number") return cost;
    throw fieldError("invalid-model", "is 0, so the pool needs a maxCount", path, name, cost);
  });
}

/** A plan for the classes that only limited pools can run, or why they fall short of the rate. */
function planLimited(context: Context, { most }: Range, rate: number): Share[] | Shortfall {
  const { fleet } = context;
  const limited = new Set(
    strandedClasses(
      fleet,
      most.map((count) => Number(count === Infinity)),
    ),
  );
  if (limited.size === 0) return [];
  const work = fleet.system.work.map((brought, index) => (limited.has(index) ? brought : 0));
  // The pools read the whole model's work, so they may offer other classes too: no harm in a first plan.
  const part = { ...context, fleet: { ...fleet, system: { ...fleet.system, work } } };
  const solution = maximizeRate(
    part,
    most.map((count) => (count === Infinity ? 0 : count)),
    { stage: "testing the pools' limits" },
  );
  const { maxArrivalRate, upperBound, standing } = certify(part, solution);
  if (maxArrivalRate >= rate * (1 - tolerance)) return solution.shares;
  const full = fleet.system.pools.filter(
    (_, pool) => most[pool] < Infinity && solution.prices.machines[pool] > (1e-9 * upperBound) / (most[pool] || 1),
  );
  const reach =
    standing === "exact" ? `at most ${shown(upperBound)}` : `between ${shown(maxArrivalRate)} and ${shown(upperBound)}`;
  const names = full
    .slice(0, 5)
    .map(({ name }) => `"${name}"`)
    .join(", ");
  const verdict = upperBound < rate ? "sustains" : "was found to sustain";
  const reason = `no fleet ${verdict} a rate of ${shown(rate)}: within the pools' limits it is ${reach}; raise maxCount of ${names}`;
  return { status: "infeasible", reason, maxArrivalRate, upperBound };
}

/** The fewest and the most machines that the model allows of each pool. */
export function rangeOf({ pools }: CapacityModel): Range {
  return { least: pools.map(({ minCount }) => minCount ?? 0), most: pools.map(({ maxCount }) => maxCount ?? Infinity) };
}

/** The cheapest fleet that sustains the rate. Every class must fit some pool that may have machines. */
export function sizeFleet(
  context: Context,
  model: CapacityModel,
  rate: number,
): (Candidate & { sizing: FleetSizing }) | Shortfall {
  const [costs, range] = [readCosts(model), rangeOf(model)];
  const limited = planLimited(context, range, rate);
  if (!Array.isArray(limited)) return limited;
  const goal = new LeastCost(context.fleet, costs, rate, range);
  const { busy, shares } = completePlan(context.fleet, goal, limited);
  const counts = goal.machines(busy).map((count, pool) => Math.min(range.most[pool], wholeMachines(count)));
  checkSize(
    maxOf(counts, (count) => count),
    1e12,
    "machines",
    "lower the rate",
    ["sizing", "arrivalRate"],
  );
  const { best, isOptimal, ...found } = cheapestFleet(context, goal, costs, { counts, shares });
  const cost = tidy(dot(costs, best.counts));
  const lowerBound = found.lowerBound > cost * (1 - tolerance) ? cost : tidy(found.lowerBound);
  const gap = cost && tidy(1 - lowerBound / cost);
  return { ...best, sizing: { arrivalRate: rate, cost, lowerBound, gap, standing: isOptimal ? "exact" : "proven" } };
}
