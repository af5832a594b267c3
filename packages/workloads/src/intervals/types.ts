import type { ReadTableOptions } from "../table/table.js";

/** How to read an interval table. Messages name each option by the command's flag. */
export interface IntervalTableOptions extends ReadTableOptions {
  /** The length of an interval in seconds, in place of what the timestamps show. */
  interval?: number;
  /** The mean handle time in seconds, for the intervals that have none. */
  handleTime?: number;
  /** The column that says when each interval starts. */
  timeColumn?: string;
  /** The column that says how many calls arrive in it. */
  volumeColumn?: string;
  /** The column that says how long a call takes on average. */
  handleTimeColumn?: string;
  /** The unit of bare handle times, such as `"min"`, in place of that in the header or of seconds. */
  timeUnit?: string;
}

/** One row of an interval table. */
export interface TableInterval {
  /** `2024-01-31 09:30` or as much of it as the table gives; its own words where they are no time; else the row's number. */
  start: string;
  /** The calls that arrive. It is 0 in an idle interval. */
  volume: number;
  /** The calls that arrive in a second. */
  arrivalRate: number;
  /** The mean handle time in seconds. Only an idle interval may have none. */
  meanService?: number;
  /** Present where calls arrive but the row has no handle time, so that `handleTime` or the table's mean stands in. */
  meanServiceAssumed?: true;
}

/** An interval table, ready for a staffing model for each interval. */
export interface IntervalTable {
  /** In seconds. */
  intervalLength: number;
  /** One for each row, in the table's order. */
  intervals: TableInterval[];
  /** What was assumed or left out, as sentences. */
  notes: string[];
}
