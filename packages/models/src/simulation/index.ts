export type { Distribution, Estimate, SimulationPolicy, SimulationSettings } from "@queuewise/simulation";
export { simulate, type SimulateOptions, type SimulationResult, type SimulationResults } from "./simulate.js";
