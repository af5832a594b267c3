import { checkChoice, checkSize, checkWhole, QueuewiseError } from "@queuewise/core";
import { mergeShapes } from "../shapes/merge.js";
import { withText, type OpenText } from "../table/table.js";
import type { FileSource } from "../text/source.js";
import { buildModel, type TraceModel } from "./build-model.js";
import { countJobs, type JobCount } from "./count-jobs.js";
import { openCsvLog } from "./csv-log.js";
import { formatOf, type TraceFormat } from "./detect-format.js";
import { describeLeftOut, type TraceLeftOut } from "./left-out.js";
import type { Log } from "./log.js";
import { oneMachine, readNodeList, type NodeList } from "./node-list.js";
import type { TraceOptions } from "./options.js";
import { pairResources } from "./pair-resources.js";
import { findTie, placementReader } from "./placements.js";
import { poolsOf } from "./pools.js";
import { openSacctLog } from "./sacct-log.js";
import { openSwfLog } from "./swf-log.js";
import { addedWork, boundNotes, rowsNote, unitNotes } from "./trace-notes.js";

/** A trace as a model, and how it became one. */
export interface Trace {
  /** The capacity model, for `solve` or `solveCapacity`. */
  model: TraceModel;
  /** The format that was read. */
  format: TraceFormat;
  /** The rows below the header, empty ones apart. */
  rows: number;
  /** The jobs that the model stands for. */
  jobs: number;
  /** The rows that it does not stand for, by reason, the most common first. */
  leftOut: TraceLeftOut[];
  /**
   * What the model's highest rate is for the trace: `exact`; an `upper` bound, where jobs over several nodes were cut into
   * pieces; a `lower` bound, where demands were rounded up; or `none`, where both were done.
   */
  bound: "exact" | "upper" | "lower" | "none";
  /** The same and any warnings, as sentences. */
  notes: string[];
}

const defaultMaxClasses = 2000;
/** Rounded amounts are irregular, and slow to pack: more classes than this would gain a few percent, and take minutes. */
const defaultRoundedClasses = 500;
/** Closing the last of the gap takes most of the time, and gains far less than rounding has lost. */
const roundedGap = 0.005;
const mostClasses = 5000;
const formatNames = { csv: "a CSV trace", swf: "the Standard Workload Format", sacct: "sacct output" };

function refuseUnused(format: TraceFormat, options: TraceOptions): void {
  const { durationColumn, startColumn, endColumn, timeUnit, demand, nodes } = options;
  const unused = Object.entries({
    ...(format !== "csv" && { durationColumn, startColumn, endColumn, timeUnit, demand }),
    ...(format === "swf" && { nodes }),
  }).find(([, value]) => value !== undefined)?.[0];
  if (!unused) return;
  const flag = `--${unused.replace("Column", "-column").replace("Unit", "-unit")}`;
  const why =
    unused === "nodes"
      ? "which does not say over how many nodes a job ran; use --resources"
      : "whose columns are fixed";
  throw new QueuewiseError("unsupported", `${flag} does not go with ${formatNames[format]}, ${why}`);
}

function openLog(format: TraceFormat, text: OpenText, nodes: NodeList | undefined, options: TraceOptions): Log {
  if (format === "swf") return openSwfLog(text);
  if (format === "sacct") return openSacctLog(text, options);
  return openCsvLog(text, nodes?.columns.flatMap(({ key, stem }) => [key, stem]) ?? [], options);
}

function noCluster(format: TraceFormat): QueuewiseError {
  const message =
    format === "swf"
      ? "the header has no MaxProcs, so the size of the machine is not known; give it as --resources cpu=128"
      : "a trace needs a cluster to run on: list its machines with --nodes FILE, or give its totals as --resources cpu=4096";
  return new QueuewiseError("missing-field", message);
}

function noJobs({ leftOut }: JobCount): QueuewiseError {
  const why = leftOut.length > 0 ? `no job that can be used: it has only ${describeLeftOut(leftOut)}` : "no jobs";
  return new QueuewiseError("invalid-model", `the trace has ${why}`);
}

async function read(text: OpenText, options: TraceOptions): Promise<Trace> {
  const limit = checkWhole(options.maxClasses ?? defaultMaxClasses, 1, ["maxClasses"]);
  checkSize(limit, mostClasses, "classes", "lower --max-classes", ["maxClasses"]);
  const format = checkChoice(options.format ?? formatOf(text.head) ?? "csv", ["csv", "swf", "sacct"], ["format"]);
  refuseUnused(format, options);
  if (options.nodes !== undefined && options.resources) {
    throw new QueuewiseError("invalid-model", "--nodes and --resources both describe the cluster; give one of them");
  }
  const given =
    options.nodes === undefined
      ? options.resources && oneMachine(options.resources)
      : await readNodeList(options.nodes, options);
  const log = openLog(format, text, given, options);
  const nodes = given ?? (log.resources && oneMachine(log.resources));
  if (!nodes) throw noCluster(format);

  const { tie, notes: tieNotes } = findTie(log, nodes, options);
  const { resources, notes: resourceNotes } = pairResources(nodes, log, tie?.nodes, options);
  const pools = poolsOf(nodes, resources, tie?.nodes);
  const count = await countJobs(
    log,
    { resources, pools, placementOf: placementReader(pools, tie?.trace) },
    options.onProgress,
  );
  const { tally, rows, jobs, leftOut, spreadJobs } = count;
  if (jobs === 0) throw noJobs(count);

  const isRounded = tally.isRounded || tally.shapes.length > limit;
  const shapes = isRounded
    ? mergeShapes(tally.shapes, pools, options.maxClasses ?? Math.max(defaultRoundedClasses, 2 * pools.length))
    : tally.shapes;
  const notes = [
    rowsNote(count),
    ...boundNotes(spreadJobs, isRounded ? { limit, added: addedWork(shapes, count.work) } : undefined),
    ...[log.notes(), resourceNotes, tieNotes, unitNotes(resources, pools, shapes)].flat(),
  ];
  const model = buildModel(resources, pools, shapes, count.hasPieces ? jobs : undefined);
  if (isRounded) model.maxGap = roundedGap;
  const bound = spreadJobs > 0 ? (isRounded ? "none" : "upper") : isRounded ? "lower" : "exact";
  return { model, format, rows, jobs, leftOut, bound, notes };
}

/**
 * Reads a job trace, and the cluster that it is to run on, as a capacity model. The trace streams: time grows with its
 * rows, and memory does not.
 *
 * @example
 * ```js
 * import { readTrace } from "@queuewise/workloads";
 *
 * const jobs = "cpu,duration\n2,60\n2,120\n8,30\n";
 * const { model, notes } = await readTrace(jobs, { nodes: "cpu,count\n16,10\n" });
 * console.log(model.classes, notes);
 * ```
 */
export function readTrace(source: FileSource, options: TraceOptions = {}): Promise<Trace> {
  return withText(source, options, (text) => read(text, options));
}
