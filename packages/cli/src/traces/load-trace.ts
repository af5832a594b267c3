import { QueuewiseError } from "@queuewise/core";
import type { Source, TraceFormat } from "@queuewise/workloads";
import type { Invocation } from "../invocation.js";
import type { TraceFlags } from "./flags.js";

export interface LoadedTrace {
  /** The capacity model, still to be checked. */
  model: unknown;
  /** Whole sentences on the rows left out, and on what kind of bound the result is. */
  notes: string[];
  /** The same for programs: `trace` in the JSON. */
  trace: object;
}

export async function loadTrace(
  file: { path: string; source: Source; format: TraceFormat },
  flags: TraceFlags & { encoding?: string },
  invocation: Invocation,
): Promise<LoadedTrace> {
  throw new QueuewiseError("unsupported", `${file.format} traces cannot be read yet`, {
    received: [flags, invocation],
  });
}
