/**
 * Shared types, the error family, guards and the few numeric helpers that several Queuewise packages need.
 *
 * @packageDocumentation
 */
export { startDeadline, type Deadline } from "./deadline.js";
export { didYouMean } from "./did-you-mean.js";
export { QueuewiseError, type ErrorCode, type ErrorDetails, type FieldPath } from "./error.js";
export { fieldError, valueError } from "./field-error.js";
export { leastWhole } from "./least-whole.js";
export type { LpColumn, LpProblem, LpRow, LpSolution, LpSolver } from "./lp-solver.js";
export { checkBelowOne, checkNonNegative, checkPositive, checkProbability, checkWhole } from "./number-guards.js";
export type { Infeasible, Standing, Unstable } from "./outcome.js";
export { binaryExponent, timesPowerOfTwo } from "./power-of-two.js";
export { parseQuantity, type Dimension } from "./quantity.js";
export { checkFiniteResult, checkSize } from "./result-guards.js";
export { expectedVisits, type Routing } from "./routing.js";
export type { Progress, SearchOptions, StopReason } from "./search-options.js";
export {
  checkChoice,
  checkEntries,
  checkFields,
  checkKnownName,
  checkList,
  checkModelFields,
  checkNamedList,
} from "./shape-guards.js";
