/**
 * HiGHS behind the Queuewise LP solver interface, for large fleets.
 *
 * @packageDocumentation
 */
export { loadHighs, type HighsOptions } from "./load-highs.js";
