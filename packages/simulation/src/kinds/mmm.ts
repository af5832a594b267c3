import {
  solveMmm,
  solveStaffing,
  type MmmModel,
  type MmmResult,
  type QueueModel,
  type QueueSolution,
  type StaffingModel,
  type StaffingResult,
} from "@queuewise/mmm-scaling";
import { assumes, simulated, type Simulated } from "../result.js";
import { run } from "../run.js";
import type { SimulationOptions, WithSimulation } from "../settings.js";
import { setUp, type Setup } from "../setup.js";
import { checkFeatures } from "./features.js";
import { queueFigures, type SimulatedQueue } from "./queue-figures.js";
import { queueSystem, type Queue } from "./queue-system.js";

/** The simulated figures of an M/M/m model, or why it has none. */
export type MmmSimulation =
  (Simulated<Extract<MmmResult, { status: "ok" }>> & SimulatedQueue) | Exclude<MmmResult, { status: "ok" }>;

/** The simulated figures at the servers that a staffing model needs, or why no number is enough. */
export type StaffingSimulation =
  (Simulated<Extract<StaffingResult, { status: "ok" }>> & SimulatedQueue) | Exclude<StaffingResult, { status: "ok" }>;

const fields = ["arrivalRate", "meanService", "capacity", "waitingRoom", "meanPatience", "targetWait"];
const figures = ["percentiles", "tails", "distribution"];
const targets = ["serviceLevel", "maxWait", "maxResponse", "percentileTargets", "maxUtilization"];
const lossTargets = ["maxBlockingProbability", "maxAbandonProbability"];

function setUpQueue(model: WithSimulation<QueueModel>, options: SimulationOptions): Setup {
  return setUp(model, options, ["fcfs"], {
    roles: ["arrival", "service", ...(model.meanPatience ? (["patience"] as const) : [])],
  });
}

function simulateQueue<Analytic extends QueueSolution>(
  model: QueueModel & { servers: number | null },
  parts: { setup: Setup; analytic: Analytic; questions: string | false },
): Simulated<Analytic> & SimulatedQueue {
  const { setup, analytic, questions } = parts;
  const servers = model.servers ?? Infinity;
  const queue: Queue = {
    ...model,
    servers,
    capacity: model.capacity ?? servers + (model.waitingRoom ?? Infinity),
    meanPatience: model.meanPatience ?? Infinity,
    states: analytic.distribution?.length ?? 0,
  };
  const system = queueSystem(queue, setup);
  const outcome = run(system, setup);
  const notes = [
    questions,
    !setup.shapes.areExponential("arrival", "service", "patience") && assumes("exponential times"),
  ];
  return simulated(queueFigures(outcome.sample, system, queue), { setup, outcome, analytic, notes });
}

/**
 * Simulates a queue of the M/M/m family, with other distributions if the settings give any.
 *
 * @example
 * ```js
 * import { simulateMmm } from "@queuewise/simulation";
 *
 * const result = simulateMmm({ arrivalRate: 2, meanService: 1, servers: 4 }, { seed: 7, precision: 0.05 });
 * console.log(result.meanWait, result.analytic.meanWait);
 * ```
 */
export function simulateMmm(model: WithSimulation<MmmModel>, options: SimulationOptions = {}): MmmSimulation {
  const analytic = solveMmm(model);
  const questions = checkFeatures(model, {
    simulated: [...fields, ...figures, "servers"],
    questions: [...targets, ...lossTargets, "curve"],
  });
  const setup = setUpQueue(model, options);
  return analytic.status === "ok" ? simulateQueue(model, { setup, analytic, questions }) : analytic;
}

/**
 * Finds the servers for a staffing model by the formula, and simulates the queue with that many.
 *
 * @example
 * ```js
 * import { simulateStaffing } from "@queuewise/simulation";
 *
 * const calls = { arrivalRate: 0.05, meanService: 180, targetWait: 20, serviceLevel: 0.8 };
 * const result = simulateStaffing(calls, { precision: 0.05, distributions: { service: { type: "lognormal", scv: 2 } } });
 * console.log(result.servers, result.serviceLevel);
 * ```
 */
export function simulateStaffing(
  model: WithSimulation<StaffingModel>,
  options: SimulationOptions = {},
): StaffingSimulation {
  const analytic = solveStaffing(model);
  const questions = checkFeatures(model, {
    simulated: [...fields, ...figures, ...targets, ...lossTargets],
    questions: ["shrinkage", "curve"],
  });
  const setup = setUpQueue(model, options);
  if (analytic.status !== "ok") return analytic;
  return simulateQueue({ ...model, servers: analytic.servers }, { setup, analytic, questions });
}
