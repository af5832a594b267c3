/**
 * Which jobs fit on a machine together: enumerate the combinations, count them, and find the most valuable one.
 *
 * @packageDocumentation
 */
export { bestCombination, type BestCombination } from "./best.js";
export { countCombinations } from "./count.js";
export { enumerateCombinations, maximalCombinations } from "./enumerate.js";
export type { Machine, MachineSegment } from "./machine.js";
export { createPacker, type Packer } from "./packer.js";
export type { Packing, PackingRequest, PackingResult } from "./packing.js";
