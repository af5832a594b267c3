/**
 * Reads, checks, solves and varies models of every kind.
 *
 * @packageDocumentation
 */
export { checkModel } from "./check-model.js";
export { readModel, type ModelFile } from "./files/read-model.js";
export { writeModel } from "./files/write-model.js";
export { kinds, type CommonFields, type Kind, type Model, type Result } from "./model.js";
export type { SolveOptions } from "./schema/kind.js";
export { modelJsonSchema } from "./schema/model-schema.js";
export * from "./simulation/index.js";
export { solve, type ResultFor } from "./solve.js";
export { parseAxis, type SweepAxis } from "./what-if/axis.js";
export { parseChange, setFields, type FieldChange } from "./what-if/set-fields.js";
export { sweep, type SweepPoint, type SweepResult } from "./what-if/sweep.js";
