/**
 * The capacity bound as a fraction. This is an entry of its own, so that only those who use it load fraction.js.
 *
 * @packageDocumentation
 */
export { solveCapacityExactly } from "./exact/solve.js";
