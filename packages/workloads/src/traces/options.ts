import type { SearchOptions } from "@queuewise/core";
import type { ReadTableOptions } from "../table/table.js";
import type { FileSource } from "../text/source.js";
import type { TraceFormat } from "./detect-format.js";

/** How to read a trace, and the cluster that it is to run on. Messages name each option by the command's flag. */
export interface TraceOptions extends ReadTableOptions, Pick<SearchOptions, "onProgress"> {
  /** The format, where the start of the file should not decide it. */
  format?: TraceFormat;
  /** A table of the cluster's machines. An error in it has the path `["nodes"]`. */
  nodes?: FileSource;
  /** The cluster as one machine, as resource: amount. Only these resources count. Text may carry a unit: `"16Ti"`. */
  resources?: Readonly<Record<string, number | string>>;
  /** The column of a CSV trace that says how long each job ran. */
  durationColumn?: string;
  /** The column that says when each job started, where there is none for the duration. */
  startColumn?: string;
  /** The column that says when each job ended. */
  endColumn?: string;
  /** The unit of bare times, such as `"ms"`, in place of that in the header or of seconds. */
  timeUnit?: string;
  /** The columns of a CSV trace that hold demands, as resource: column, where the two have different names. */
  demand?: Readonly<Record<string, string>>;
  /** Ties each job to the machines whose cell in the column `nodes` is among those that it lists in the column `trace`. */
  match?: { trace: string; nodes: string };
  /** Columns of the node list that are no resources, although the trace has them too. */
  ignore?: readonly string[];
  /** The most classes to make, up to 5,000. Unless it is given, a trace of over 2,000 shapes is rounded up to 500. */
  maxClasses?: number;
}
