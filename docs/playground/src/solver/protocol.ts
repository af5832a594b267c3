// What the page and its worker say to each other.
import type { Progress } from "@queuewise/core";
import type { SweepAxis } from "@queuewise/models";
import type { Summary } from "@queuewise/report";
import type { Chart } from "@queuewise/report/charts";
import type { TraceOptions } from "@queuewise/workloads";

/** A model's text, and what the file that it came from says besides. */
export interface ModelSource {
  text: string;
  /** Such as the rows that a trace left out. */
  notes?: string[];
  /** A JMVA file's what-if analysis. */
  vary?: SweepAxis[];
}

export type ReadOptions = Omit<TraceOptions, "nodes" | "onProgress">;

export type Job = ({ type: "solve" } & ModelSource) | { type: "read"; file: File; nodes?: File; options: ReadOptions };

export interface Fault {
  message: string;
  /** Where it stands in the model's text, from 1. */
  line?: number;
  column?: number;
}

/** The sweep that a JMVA file asks for. */
export interface WhatIf {
  summary: Summary;
  charts: Chart[];
}

/** `done` is the last reply to every job. */
export type Reply =
  | { type: "progress"; progress: Progress }
  | { type: "answer"; summary: Summary }
  | { type: "charts"; charts: Chart[]; whatIf?: WhatIf }
  | { type: "trace-found" }
  | { type: "model"; source: ModelSource }
  | { type: "done"; faults: Fault[] };

export type Send = (reply: Reply) => void;
