import { QueuewiseError } from "@queuewise/core";
import { cellError, countReader, durationReader, isBlank, timeUnitOf } from "../table/cells.js";
import type { Sheet } from "../table/table.js";
import { counted } from "../words.js";
import type { IntervalColumns } from "./interval-columns.js";
import type { TableInterval, IntervalTableOptions } from "./types.js";

export type Volume = Omit<TableInterval, "start" | "arrivalRate">;

/** The handle time of the average call, over the rows that have one. */
function meanOverCalls(volumes: readonly Volume[]): number {
  const known = volumes.filter(({ meanService }) => meanService !== undefined);
  const calls = known.reduce((total, { volume }) => total + volume, 0);
  if (calls > 0) return known.reduce((total, { volume, meanService = 0 }) => total + (volume / calls) * meanService, 0);
  throw new QueuewiseError("missing-field", "no row with calls has a handle time above 0; give one with --handle-time");
}

/** Each row's volume and handle time. */
export function volumesOf(
  sheet: Sheet,
  columns: IntervalColumns,
  options: IntervalTableOptions,
): { volumes: Volume[]; notes: string[] } {
  const { handleTime } = columns;
  const readVolume = countReader(sheet, columns.volume);
  const readTime = handleTime && durationReader(sheet, handleTime, timeUnitOf(handleTime, options.timeUnit) ?? 1);
  const blank: number[] = [];
  const untimed: number[] = [];
  const volumes = sheet.sample.map((row): Volume => {
    const volume = readVolume(row) ?? (isBlank(row.cells[columns.volume.index]) ? 0 : undefined);
    if (volume === undefined) throw cellError(sheet, row, columns.volume, "a number of at least 0");
    const meanService = readTime ? readTime(row) : options.handleTime;
    if (handleTime && Number(meanService) < 0) throw cellError(sheet, row, handleTime, "a time of at least 0");
    if (isBlank(row.cells[columns.volume.index])) blank.push(row.line);
    // Reports give a handle time of 0, or none, where every caller hung up.
    if (!meanService && volume > 0) untimed.push(row.line);
    return meanService ? { volume, meanService } : { volume };
  });

  const some = (lines: number[]): string =>
    `${counted(lines.length, "row")} (${lines.length > 1 ? "first: " : ""}line ${lines[0]})`;
  const notes = blank.length > 0 ? [`An empty volume counts as 0, in ${some(blank)}.`] : [];
  if (untimed.length === 0) return { volumes, notes };
  const meanService = options.handleTime ?? meanOverCalls(volumes);
  const standIn = options.handleTime
    ? "--handle-time"
    : `The table's mean handle time, ${+meanService.toPrecision(4)} s,`;
  return {
    volumes: volumes.map((one) =>
      one.meanService || one.volume === 0 ? one : { ...one, meanService, meanServiceAssumed: true },
    ),
    notes: [...notes, `${standIn} stands in for ${some(untimed)} with calls but no handle time.`],
  };
}
