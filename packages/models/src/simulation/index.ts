export type {
  SimulationDistribution,
  SimulatedFigure,
  SimulationPolicy,
  SimulationSettings,
} from "@queuewise/simulation";
export { simulate, type SimulateOptions, type SimulationResult, type SimulationResults } from "./simulate.js";
