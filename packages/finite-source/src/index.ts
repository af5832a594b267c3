/**
 * A finite population of unlike jobs that think, then queue for a few servers: exact measures for every job, sizing,
 * and Engset's loss formula.
 *
 * @packageDocumentation
 */
export { engsetBlocking, type EngsetModel } from "./engset.js";
export type { FiniteSourceDiscipline, FiniteSourceModel, JobSource, SourceTargets } from "./model.js";
export type { FiniteSourceSolution, FiniteSourceResult, SourceResult } from "./result.js";
export { solveFiniteSource } from "./solve.js";
