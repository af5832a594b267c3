/**
 * Proven bounds and an estimate for the mean wait of a G/G/m queue, from two moments of its gaps and its service times.
 *
 * @packageDocumentation
 */
export { solveGgm } from "./ggm.js";
export { sampleMoments } from "./sample-moments.js";
export type {
  Band,
  GgmCurvePoint,
  Bound,
  BoundName,
  GgmModel,
  GgmResult,
  GgmSolution,
  HeavyTraffic,
  MeanBands,
  SampleMoments,
  SingleServer,
  GgmSizing,
} from "./types.js";
