/**
 * Concurrency limits for classes of jobs that share a processor: what a policy delivers, the best policy for two
 * targets, how it fares under other loads, and a gate that enforces it.
 *
 * @packageDocumentation
 */
export { admitProbability } from "./admit-probability.js";
export { createGate, type Gate, type Permit } from "./gate.js";
export type {
  AdmissionClass,
  AdmissionGoal,
  AdmissionModel,
  AdmissionOptions,
  AdmissionTargets,
  RobustnessQuestion,
} from "./model.js";
export type {
  AdmissionPolicy,
  PartitionPolicy,
  PredicatePolicy,
  RegionPolicy,
  SharingPolicy,
  TablePolicy,
} from "./policy.js";
export type {
  AdmissionClassResult,
  AdmissionInfeasible,
  AdmissionResult,
  AdmissionSearch,
  AdmissionSolution,
  AdmissionUnstable,
  ArrivalRateRange,
  Robustness,
  RobustnessPoint,
} from "./result.js";
export { solveAdmission } from "./solve.js";
