/**
 * A finite population of unlike jobs that think, then queue for a few servers: exact measures for every job, sizing,
 * and Engset's loss formula.
 *
 * @packageDocumentation
 */
export { engsetBlocking, type EngsetModel } from "./engset.js";
export type { FiniteSourceDiscipline, FiniteSourceModel, Source, SourceTargets } from "./model.js";
export type { FiniteSourceMeasures, FiniteSourceResult, SourceMeasures } from "./result.js";
export { solveFiniteSource } from "./solve.js";
