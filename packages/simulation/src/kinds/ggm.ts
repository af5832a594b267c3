import { fieldError } from "@queuewise/core";
import { solveGgm, type GgmModel, type GgmResult } from "@queuewise/ggm-bounds";
import { simulated, type Simulated } from "../result.js";
import { run } from "../run.js";
import type { SimulationOptions, WithSimulation } from "../settings.js";
import { setUp } from "../setup.js";
import { checkFeatures } from "./features.js";
import { queueFigures, type SimulatedQueue } from "./queue-figures.js";
import { queueSystem, type Queue } from "./queue-system.js";

/** The simulated figures of a G/G/m model, or why it has none. */
export type GgmSimulation =
  (Simulated<Extract<GgmResult, { status: "ok" }>> & SimulatedQueue) | Exclude<GgmResult, { status: "ok" }>;

const claims = [
  ["poissonArrivals", "arrival"],
  ["exponentialService", "service"],
] as const;

/**
 * Simulates one of the many queues that fit a G/G/m model. Unless the settings choose, a time is constant at an `scv`
 * of 0, gamma below 1, exponential at 1 and hyperexponential above.
 *
 * @example
 * ```js
 * import { simulateGgm } from "@queuewise/simulation";
 *
 * const model = { arrivalRate: 2, meanService: 1, servers: 3, arrivalScv: 0.5, serviceScv: 2 };
 * const result = simulateGgm(model, { precision: 0.05, distributions: { service: "lognormal" } });
 * console.log(result.meanWait, result.analytic.meanWait);
 * ```
 */
export function simulateGgm(model: WithSimulation<GgmModel>, options: SimulationOptions = {}): GgmSimulation {
  const analytic = solveGgm(model);
  const questions = checkFeatures(model, {
    simulated: [
      "arrivalRate",
      "meanService",
      "servers",
      "arrivalScv",
      "serviceScv",
      "targetWait",
      "percentiles",
      ...claims.map(([field]) => field),
    ],
    questions: ["maxWait", "maxResponse", "scale", "curve"],
  });
  const scv = { arrival: model.arrivalScv, service: model.serviceScv };
  const setup = setUp(model, options, ["fcfs"], { roles: ["arrival", "service"], scv });
  for (const [field, role] of claims) {
    if (!model[field] || setup.shapes.areExponential(role)) continue;
    throw fieldError("invalid-model", `is true, but the ${role} distribution to simulate is not exponential`, [field]);
  }
  if (analytic.status !== "ok") return analytic;

  const queue: Queue = { ...model, capacity: Infinity, meanPatience: Infinity, states: 0 };
  const system = queueSystem(queue, setup);
  const outcome = run(system, setup);
  const [arrival, service] = claims.map(([, role]) => setup.shapes.of(role).type);
  const notes = [questions, `The times between arrivals are ${arrival}, and service times are ${service}.`];
  return simulated(queueFigures(outcome.sample, system, queue), { setup, outcome, analytic, notes });
}
