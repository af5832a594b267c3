/**
 * Reads job traces, node lists and interval tables, as people save them, and turns them into models.
 *
 * @packageDocumentation
 */
export { readText, type ReadTextOptions } from "./text/read-text.js";
export type { FileSource } from "./text/source.js";
export { detectTraceFormat, type DetectedTraceFormat, type TraceFormat } from "./traces/detect-format.js";
export { readIntervalTable } from "./intervals/read-intervals.js";
export type { TableInterval, IntervalTableOptions, IntervalTable } from "./intervals/types.js";
export type { ReadTableOptions } from "./table/table.js";
export type { TraceClass, TraceModel, TracePool } from "./traces/build-model.js";
export type { TraceLeftOut, TraceLeftOutReason } from "./traces/left-out.js";
export type { TraceOptions } from "./traces/options.js";
export { readTrace, type Trace } from "./traces/read-trace.js";
