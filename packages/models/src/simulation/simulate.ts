import { fieldError, type LpSolver } from "@queuewise/core";
import type {
  AdmissionSimulation,
  CapacitySimulation,
  FiniteSourceSimulation,
  GgmSimulation,
  MmmSimulation,
  NetworkSimulation,
  SimulationOptions,
  StaffingSimulation,
} from "@queuewise/simulation";
import { checkModel } from "../check-model.js";
import { highs } from "../highs.js";
import type { Model } from "../model.js";
import type { SolveOptions } from "../schema/kind.js";
import { solve } from "../solve.js";

/** Options of {@link simulate}. Each takes the place of the same setting in the model's `simulation` field. */
export interface SimulateOptions extends SimulationOptions, Pick<SolveOptions, "locateFile"> {}

/** What simulating a model gives, by its kind. */
export interface SimulationResults {
  /** A scheduler's limit, or the waits under it. */
  capacity: CapacitySimulation;
  /** The queue's figures. */
  mmm: MmmSimulation;
  /** The queue's figures with the servers that the formula asks for. */
  staffing: StaffingSimulation;
  /** The figures of one queue that fits the model. */
  ggm: GgmSimulation;
  /** The population's figures. */
  "finite-source": FiniteSourceSimulation;
  /** The classes' figures under the policy. */
  admission: AdmissionSimulation;
  /** The classes' and stations' figures. */
  network: NetworkSimulation;
}

/** The simulated result for an input whose `kind` may or may not be known to the compiler. */
export type SimulationResult<Input = unknown> = SimulationResults[Input extends {
  kind: infer Of extends keyof SimulationResults;
}
  ? Of
  : keyof SimulationResults];

/** Up to this many classes and pools, a solve is over in a moment. */
const quickToSolve = 20;

/** The engine that `solve` would use, so that the schedule is the same and HiGHS is loaded only where it is needed. */
async function capacitySolver(model: Model<"capacity">, options: SolveOptions): Promise<LpSolver | undefined> {
  if (model.classes.length + model.pools.length > quickToSolve) return highs(options);
  const result = await solve(model, options);
  return "solver" in result && result.solver === "highs" ? highs(options) : undefined;
}

async function dispatch(model: Model, { locateFile, ...options }: SimulateOptions): Promise<SimulationResult> {
  // Loaded here, so that a run that only solves does not pay for it.
  const simulators = await import("@queuewise/simulation");
  switch (model.kind) {
    case "capacity":
      return simulators.simulateCapacity(model, { ...options, solver: await capacitySolver(model, { locateFile }) });
    case "mmm":
      return simulators.simulateMmm(model, options);
    case "staffing":
      return simulators.simulateStaffing(model, options);
    case "ggm":
      return simulators.simulateGgm(model, options);
    case "finite-source":
      return simulators.simulateFiniteSource(model, options);
    case "admission": {
      const solver = model.optimize?.family === "any" ? await highs({ locateFile }) : undefined;
      return simulators.simulateAdmission(model, { ...options, solver });
    }
    case "network":
      return simulators.simulateNetwork(model, options);
    case "scaling": {
      const complaint =
        "is scaling, which compares several queues and cannot be simulated; simulate one of them as kind mmm";
      throw fieldError("unsupported", complaint, ["kind"], undefined, model.kind);
    }
  }
}

/**
 * Checks a model and simulates it. Each figure is an estimate with the half-width of its 95% confidence interval, and
 * `analytic` holds what {@link solve} gives, under the same field names.
 *
 * @example
 * ```js
 * import { simulate } from "@queuewise/models";
 *
 * const model = { kind: "mmm", arrivalRate: "90/min", meanService: "2s", servers: 4 };
 * const result = await simulate(model, { seed: 7, precision: 0.05 });
 * console.log(result.meanWait, result.analytic.meanWait);
 * ```
 */
export async function simulate<const Input>(
  model: Input,
  options: SimulateOptions = {},
): Promise<SimulationResult<Input>> {
  return (await dispatch(checkModel(model), options)) as SimulationResult<Input>;
}
