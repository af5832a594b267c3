import { checkPositive, checkSize, QueuewiseError } from "@queuewise/core";
import { cellError } from "../table/cells.js";
import { missingColumn } from "../table/columns.js";
import type { Row } from "../table/row.js";
import { openTable, withText, type OpenText, type Sheet } from "../table/table.js";
import type { Timestamp } from "../table/timestamps.js";
import type { FileSource } from "../text/source.js";
import { counted } from "../words.js";
import { intervalColumns, likelyKeys, type IntervalColumns } from "./interval-columns.js";
import { askForLength, intervalLength, lengthText, stepsBetween } from "./interval-length.js";
import { startsOf, startText } from "./starts.js";
import type { IntervalTableOptions, IntervalTable } from "./types.js";
import { volumesOf } from "./volumes.js";

const maxIntervals = 200_000;
const maxBytes = 64 * 2 ** 20;

/** The intervals' starts and length. With a given length, starts are only labels, and so may be anything. */
function timing(
  sheet: Sheet,
  { time, date }: IntervalColumns,
  given: number | undefined,
): { starts: (Timestamp | undefined)[]; length: number; notes: string[] } {
  let starts: (Timestamp | undefined)[] = [];
  try {
    if (time) starts = startsOf(sheet, time, date);
  } catch (error) {
    if (given === undefined) throw error;
  }
  const steps = stepsBetween(starts.filter((start) => start !== undefined));
  if (given === undefined) {
    if (!time)
      throw missingColumn(
        sheet.columns,
        `the table has no times; name their column with --time-column, or ${askForLength}`,
      );
    const unread = starts.indexOf(undefined);
    if (unread >= 0) throw cellError(sheet, sheet.sample[unread], time, "a date or a time, unless --interval is given");
  }
  const length = given ?? intervalLength(steps);
  const gaps = [...steps].reduce((total, [step, count]) => total + (step === length ? 0 : count), 0);
  const note = `Every row counts as ${lengthText(length)}, although the step to the next differs in ${counted(gaps, "place")}.`;
  return { starts, length, notes: gaps > 0 ? [note] : [] };
}

async function read(text: OpenText, options: IntervalTableOptions): Promise<IntervalTable> {
  const table = openTable(text, likelyKeys(options), options);
  const columns = intervalColumns(table.columns, options);
  const [rows, others]: Row[][] = [[], []];
  await table.read({
    row: (row) => checkSize(rows.push(row), maxIntervals, "intervals", "split the table"),
    other: (row) => checkSize(others.push(row), maxIntervals, "rows that are no intervals", "remove them"),
  });
  if (rows.length === 0) throw new QueuewiseError("invalid-model", "the table has a header but no intervals");
  const sheet = { ...table, sample: rows };
  const { volumes, notes: volumeNotes } = volumesOf(sheet, columns, options);
  const { starts, length, notes: timeNotes } = timing(sheet, columns, options.interval);
  const intervals = volumes.map(({ volume, ...handling }, index) => ({
    start: startText(starts[index], rows[index], columns.time, columns.date) || String(index + 1),
    volume,
    arrivalRate: volume / length,
    ...handling,
  }));
  const notes = [...columns.notes, ...volumeNotes, ...timeNotes];
  if (others.length > 0) {
    const first = `${others.length > 1 ? "first: " : ""}line ${others[0].line}`;
    notes.push(`Left out ${counted(others.length, "row")} of totals, remarks or column names (${first}).`);
  }
  return { intervalLength: length, intervals, notes };
}

/**
 * Reads a table of call volumes and handle times by interval, as a telephone system or a forecast gives it.
 *
 * @example
 * ```js
 * import { readIntervalTable } from "@queuewise/workloads";
 *
 * const { intervalLength, intervals } = await readIntervalTable("time,calls,aht\n09:00,90,3:00\n09:30,0,\n");
 * console.log(intervalLength, intervals);
 * ```
 */
export async function readIntervalTable(
  source: FileSource,
  options: IntervalTableOptions = {},
): Promise<IntervalTable> {
  if (options.interval !== undefined) checkPositive(options.interval, ["interval"]);
  if (options.handleTime !== undefined) checkPositive(options.handleTime, ["handleTime"]);
  return withText(source, { ...options, maxBytes: options.maxBytes ?? maxBytes }, (text) => read(text, options));
}
