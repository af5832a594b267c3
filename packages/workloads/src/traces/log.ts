import type { CellReader, Convert } from "../table/cells.js";
import type { Column } from "../table/columns.js";
import type { Row } from "../table/row.js";
import type { Table } from "../table/table.js";
import type { TraceLeftOutReason } from "./left-out.js";

/** A resource of the cluster, as the node list or `resources` names it. */
export interface Resource {
  column: Column;
  /** Whether its amounts carry units, as `16Gi` does. */
  hasSuffixes: boolean;
}

/** What jobs need of one resource. */
export interface Demand {
  /** A row's demand, in the unit of the model: undefined where it is not known. */
  read: CellReader;
  /** Turns a machine's amount into the same unit. */
  capacity: Convert;
  /** The size of that unit in cores, bytes or pieces. */
  unit: number;
}

/** What a row of a trace stands for. */
export interface Run {
  /** In seconds. */
  duration: number;
  /** How many jobs: 1, unless the row has a count or is a part of a job that goes on. */
  jobs: number;
  /** How many times the demand was held for the duration. */
  runs: number;
  /** Over how many machines the demand was spread. */
  machines: number;
}

/** A trace in any format, ready to be read. */
export interface Log extends Pick<Table, "columns"> {
  /** Calls `row` for each record, and `other` for totals, footers and repeated headers. */
  read(row: (row: Row) => void, other: (row: Row) => void): Promise<void>;
  /** The run that a row records, or why it records none. */
  run(row: Row): Run | TraceLeftOutReason;
  /** The jobs' demand for a resource, or undefined where the trace does not record it. */
  demand(resource: Resource): Demand | undefined;
  /** The resources that it may record, for suggestions. */
  demandNames: string[];
  /** The column that names a job. */
  id?: Column;
  /** The cluster, where the trace describes it. */
  resources?: Record<string, number>;
  /** What the user should know about how it was read, once it has been. */
  notes(): string[];
}

/** One job on one machine. */
export function singleRun(duration: number | TraceLeftOutReason): Run | TraceLeftOutReason {
  if (typeof duration === "string") return duration;
  return duration > 0 ? { duration, jobs: 1, runs: 1, machines: 1 } : "no-duration";
}
