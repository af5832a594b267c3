import { checkFiniteResult, checkSize, QueuewiseError, startDeadline } from "@queuewise/core";
import { defaultTimeLimit } from "./check.js";
import { explainBound } from "./explain/bound.js";
import { addGains } from "./explain/gains.js";
import { shown } from "./explain/round.js";
import { columnsForInsights, findInsights } from "./insights/insights.js";
import { mustStop, type Context } from "./lp/context.js";
import { defaultSolver } from "./lp/default-solver.js";
import { maximizeRate, strandedClasses, type Solution } from "./lp/max-rate.js";
import type { CapacityModel, CapacityOptions } from "./model/types.js";
import { readFleet, type Fleet } from "./pools/fleet.js";
import { regionCorners } from "./region.js";
import type { CapacitySolution, CapacityResult, ExactCapacity } from "./result.js";
import { rangeOf, sizeFleet } from "./sizing/size-fleet.js";
import { positives } from "./sums.js";

/** Makes a solution exact. It returns undefined if it was stopped. */
export type Refine = (context: Context, solution: Solution) => { solution: Solution; exact: ExactCapacity } | undefined;

const defaultSolverRows = 60;
/** A sized fleet is known to reach its target, so the search for how much more it can take is kept short. */
const stepsForSizedFleet = 8e7;

function noMachines({ system, pools }: Fleet, index: number, field: string): CapacityResult {
  const hosts = system.pools
    .filter((_, pool) => pools[pool].peak[index] > 0)
    .slice(0, 5)
    .map(({ name }) => `"${name}"`);
  const reason = `no machine can run the class "${system.classes[index].name}"; raise the ${field} of ${hosts.join(" or ")} above 0`;
  return { status: "infeasible", reason, maxArrivalRate: 0, upperBound: 0 };
}

function withStatus(bound: CapacitySolution): CapacityResult {
  const { arrivalRate = 0, maxArrivalRate, upperBound, standing } = bound;
  if (arrivalRate < (standing === "exact" ? maxArrivalRate * (1 - 1e-12) : upperBound)) return bound;
  const binding = bound.pools.filter(({ isBinding }) => isBinding).sort((a, b) => b.price - a.price);
  const reason =
    `the arrival rate of ${shown(arrivalRate)} is not below ${shown(upperBound)}, the most that any scheduler can sustain; ` +
    `lower it, or add machines to ${binding.length > 1 ? "pools that bind, such as" : "the pool"} "${binding[0].name}"`;
  return { ...bound, status: "unstable", reason };
}

function answer(context: Context, model: CapacityModel, options: CapacityOptions, refine?: Refine): CapacityResult {
  const { fleet } = context;
  const columns = model.insights ? columnsForInsights(fleet, options) : undefined;
  const given = model.sizing ? rangeOf(model).most : fleet.system.pools.map(({ count }) => count);
  const [stranded] = strandedClasses(fleet, given);
  if (stranded !== undefined) return noMachines(fleet, stranded, model.sizing ? "maxCount" : "count");
  const sized = model.sizing && sizeFleet(context, model, model.sizing.arrivalRate);
  if (sized && "status" in sized) return sized;

  const counts = sized?.counts ?? given;
  const found = maximizeRate(context, counts, {
    start: sized?.shares,
    // Insights hold only for the optimum itself.
    maxGap: columns ? 0 : (model.maxGap ?? 0),
    maxSteps: sized && stepsForSizedFleet,
    stage: "finding the bound",
  });
  const refined = refine?.(context, found);
  const solution = refined?.solution ?? found;
  const bound = explainBound(context, solution);
  if (sized) bound.sizing = sized.sizing;
  if (refined) bound.exact = refined.exact;
  const region =
    model.region &&
    regionCorners(
      context,
      counts,
      model.classes.map(({ meanDuration }) => meanDuration),
    );
  if (region) bound.region = region;
  const insights =
    columns && bound.standing === "exact" && findInsights(context, columns, solution, bound.maxArrivalRate);
  if (insights) bound.insights = insights;
  if (((model.region && !region) || (columns && !insights)) && !mustStop(context)) {
    throw new QueuewiseError(
      "solver-failed",
      `the optimum could not be proven, and ${columns ? "insights need" : "the region needs"} that`,
    );
  }
  addGains(context, solution, bound);
  return withStatus(bound);
}

/** Answers all that a model asks. */
export function analyze(model: CapacityModel, options: CapacityOptions, refine?: Refine): CapacityResult {
  const deadline = startDeadline(options, defaultTimeLimit);
  const fleet = readFleet(model, options);
  const { solver = defaultSolver, onProgress } = options;
  if (solver === defaultSolver) {
    const wayOut = "pass `solver: await loadHighs()` from @queuewise/lp-highs";
    checkSize(
      positives(fleet.system.work).length + fleet.pools.length,
      defaultSolverRows,
      "classes and pools for the default LP engine",
      wayOut,
    );
  }
  const result = answer({ fleet, solver, deadline, onProgress }, model, options, refine);
  const stopped = deadline.stopReason();
  return checkFiniteResult(stopped ? { ...result, stopped } : result);
}
