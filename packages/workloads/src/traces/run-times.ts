import { QueuewiseError } from "@queuewise/core";
import { cellError, durationReader, isAbsent, numberReader, timeUnitOf, type CellReader } from "../table/cells.js";
import type { Column } from "../table/columns.js";
import type { Row } from "../table/row.js";
import type { Sheet } from "../table/table.js";
import { instantOf, timestampReader } from "../table/timestamps.js";
import { secondsIn } from "../table/units.js";
import type { TraceLeftOutReason } from "./left-out.js";

/** How long a row's job ran, in seconds, or why that is not known. */
export type RunTime = (row: Row) => number | TraceLeftOutReason;

export function runTimeFromDuration(sheet: Sheet, column: Column, unit: number | undefined): RunTime {
  const read = durationReader(sheet, column, unit);
  return (row) => read(row) ?? "no-duration";
}

const looksLikeTimestamp = (text: string): boolean =>
  /:|\d[-/]\d|\.\d+\.\d\d(?:\d\d)?$|[a-z]{3}.*\d/i.test(text.slice(0, 80));

/** Refuses to take bare numbers for seconds where their size says that they are something else. */
function checkSeconds(sample: readonly string[], column: Column): void {
  const values = sample.map((text) => Number(text.replace(",", "."))).filter((value) => value > 0);
  if (values.length === 0) return;
  const areDays = values.every((value) => value > 30_000 && value < 60_000) && !values.every(Number.isInteger);
  if (!areDays && !values.every((value) => value > 1e11)) return;
  const guess = areDays
    ? "a spreadsheet's dates; give --time-unit d"
    : "finer than seconds; give --time-unit ms, us or ns";
  const message = `the times in ${column.name}, such as ${values[0]}, may be ${guess}, or --time-unit s for seconds`;
  throw new QueuewiseError("ambiguous", message, { received: values[0] });
}

function instantReader(sheet: Sheet, column: Column, dates: readonly string[], timeUnit?: string): CellReader {
  const wanted = "a number of seconds, or a date and time";
  const sample = sheet.sample.map(({ cells }) => cells[column.index]);
  if (dates.length > 0) {
    const readTimestamp = timestampReader(dates, sheet.dateOrder);
    return (row) => {
      const text = row.cells[column.index];
      const timestamp = readTimestamp(text, row.line);
      if (timestamp || isAbsent(text)) return timestamp && instantOf(timestamp);
      throw cellError(sheet, row, column, "a date and time");
    };
  }
  const unit = timeUnitOf(column, timeUnit);
  if (unit === undefined) checkSeconds(sample, column);
  return numberReader(sheet, column, wanted, (value, suffix) => {
    const seconds = suffix === "" ? (unit ?? 1) : secondsIn(suffix);
    return seconds && value * seconds;
  });
}

export function runTimeFromEnds(sheet: Sheet, start: Column, end: Column, timeUnit?: string): RunTime {
  const cells = sheet.sample.flatMap((row) => [row.cells[start.index], row.cells[end.index]]);
  const filled = cells.filter((text) => !isAbsent(text));
  const dates = 2 * filled.filter(looksLikeTimestamp).length >= filled.length ? filled : [];
  const [readStart, readEnd] = [start, end].map((column) => instantReader(sheet, column, dates, timeUnit));
  return (row) => {
    const [started, ended] = [readStart(row), readEnd(row)];
    if (started === undefined) return "never-ran";
    return ended === undefined ? "no-duration" : ended - started;
  };
}
