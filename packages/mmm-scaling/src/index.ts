/**
 * The M/M/m family at full precision: Erlang A, B and C, finite rooms, percentiles, staffing, and Kleinrock's gains of
 * pooling and of scale.
 *
 * @packageDocumentation
 */
export { erlangB, erlangC } from "./erlang.js";
export { solveMmm } from "./mmm.js";
export type {
  Channel,
  NetworkDelay,
  Scale,
  ScaledQueue,
  ScaleSolution,
  ScalingModel,
  ScalingResult,
  ScalingSolution,
  Structure,
} from "./scaling-types.js";
export { solveScaling } from "./scaling.js";
export { solveStaffing } from "./staffing.js";
export type {
  QueueCurvePoint,
  Headroom,
  MmmModel,
  MmmResult,
  QueueUnstable,
  Percentile,
  PercentileTarget,
  QueueFigures,
  QueueModel,
  QueueSolution,
  QueueTargets,
  StaffingModel,
  StaffingResult,
  StaffingSolution,
  Tail,
} from "./types.js";
