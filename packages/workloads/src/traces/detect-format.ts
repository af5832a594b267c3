import { textChunks, type ReadTextOptions } from "../text/read-text.js";
import { chunkSize, peekLength, type FileSource } from "../text/source.js";

/** The formats of job traces: a table with a header, the Standard Workload Format, and the output of Slurm's `sacct`. */
export type TraceFormat = "csv" | "swf" | "sacct";

/** What the start of a file shows. */
export interface DetectedTraceFormat {
  /** The format of the trace. It is absent where the text is no table or log, as with YAML, JSON and XML. */
  format?: TraceFormat;
  /** The whole file, decoded, to read in place of the source that was looked at. */
  source: FileSource;
}

const swfRecord = /^-?[\d.]+(?:\s+-?[\d.]+){17}(?:\s|$)/;
const swfHeader = /^;\s*(?:Version|Computer|MaxProcs|MaxNodes|MaxJobs)\s*:/i;
const yamlLine = /^(?:-(?:\s|--|$)|["']?[\w .-]+["']?\s*:(?:\s|$))/;

function isSacctHeader(line: string): boolean {
  const names = line.toLowerCase().split(/[|,;\s"]+/);
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  if (has(/^(?:alloctres|reqtres|alloccpus|reqcpus|elapsedraw|jobidraw)$/)) return true;
  return (
    has(/^jobid$/) &&
    (line.includes("|") ? has(/^(?:ncpus|elapsed|state|jobname)$/) : has(/^ncpus$/) && has(/^elapsed$/))
  );
}

export function formatOf(head: string): TraceFormat | undefined {
  const lines = head
    .slice(0, chunkSize)
    .split(/[\r\n]+/)
    .map((line) => line.trim().slice(0, 4000))
    .filter((line) => line !== "" && !line.startsWith("#"));
  if (lines.length === 0 || /^(?:[{<]|\[\s*(?:[[{]|$))/.test(lines[0])) return undefined;
  if (lines.some((line) => /^["']?kind["']?\s*:/.test(line))) return undefined;
  const top = lines.filter((line) => !line.startsWith(";")).slice(0, 30);
  if (top.some((line) => swfRecord.test(line)) || lines.some((line) => swfHeader.test(line))) return "swf";
  const rows = top.filter((line) => !yamlLine.test(line));
  if (rows.some(isSacctHeader)) return "sacct";
  const delimited = rows.filter((line) => /[,;\t|]/.test(line)).length;
  return delimited > 0 && (delimited > 2 || 2 * delimited >= top.length) ? "csv" : undefined;
}

/**
 * Tells from the start of a file whether it is a job trace, and in which format. Nothing is read twice: go on with the
 * `source` that it returns.
 *
 * @example
 * ```js
 * import { detectTraceFormat, readText } from "@queuewise/workloads";
 *
 * const { format, source } = await detectTraceFormat("kind: mmm\n");
 * console.log(format ?? (await readText(source)));
 * ```
 */
export async function detectTraceFormat(source: FileSource, options?: ReadTextOptions): Promise<DetectedTraceFormat> {
  const { head, all } = await peekLength(textChunks(source, options), chunkSize);
  const format = formatOf(head.join(""));
  return { ...(format && { format }), source: all };
}
