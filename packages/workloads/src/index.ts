/**
 * Reads job traces, node lists and interval tables, as people save them, and turns them into models.
 *
 * @packageDocumentation
 */
export { readText, type TextOptions } from "./text/read-text.js";
export type { Source } from "./text/source.js";
export { detectTraceFormat, type DetectedFormat, type TraceFormat } from "./traces/detect-format.js";
