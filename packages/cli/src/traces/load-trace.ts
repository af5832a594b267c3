import { QueuewiseError, type Progress } from "@queuewise/core";
import { readTrace, type FileSource, type Trace, type TraceFormat } from "@queuewise/workloads";
import { inFile } from "../files/file-error.js";
import type { Invocation } from "../invocation.js";
import type { TraceFlags } from "./flags.js";

export interface LoadedTrace {
  /** The capacity model, still to be checked. */
  model: unknown;
  /** Whole sentences on the rows left out, and on what kind of bound the result is. */
  notes: string[];
  /** The same for programs: `trace` in the JSON. */
  trace: Pick<Trace, "bound">;
}

export async function loadTrace(
  { path, source, format }: { path: string; source: FileSource; format: TraceFormat },
  flags: TraceFlags & { encoding?: string },
  { inputs, terminal }: Invocation,
): Promise<LoadedTrace> {
  const onProgress = (progress: Progress): void => {
    // A part of a trace bounds nothing, so there is no best answer so far to print.
    if (terminal.signal.aborted) throw new QueuewiseError("file", "interrupted before the trace was read");
    terminal.progress(progress);
  };
  const nodes = flags.nodes === undefined ? undefined : inputs.open(flags.nodes);
  try {
    const { model, notes, ...trace } = await readTrace(source, {
      ...flags,
      format: flags.traceFormat ?? format,
      nodes,
      onProgress,
    });
    // Lines are for the notes: the result is the same however the file is laid out.
    const leftOut = trace.leftOut.map(({ reason, rows }) => ({ reason, rows }));
    const summary = { ...trace, leftOut };
    return { model, notes, trace: summary };
  } catch (error) {
    const isInNodeList = error instanceof QueuewiseError && error.path[0] === "nodes";
    throw inFile(isInNodeList ? (flags.nodes ?? path) : path, error);
  }
}
