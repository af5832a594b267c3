import { isAbsent } from "../table/cells.js";
import type { Column } from "../table/columns.js";
import type { Row } from "../table/row.js";
import type { Sheet } from "../table/table.js";
import { secondsInDay, timestampReader, type Timestamp } from "../table/timestamps.js";

/** Spreadsheets count days from 30 December 1899. */
const spreadsheetEpoch = -25_569;

function fromSeconds(seconds: number, hasDate: boolean): Timestamp {
  const day = Math.floor(seconds / secondsInDay);
  return { ...(hasDate && { day }), time: seconds - day * secondsInDay, offset: 0 };
}

/** A spreadsheet writes too few digits to hit the minute. */
function fromDays(days: number): Timestamp {
  const seconds = (days < 1 ? days : days + spreadsheetEpoch) * secondsInDay;
  const minute = 60 * Math.round(seconds / 60);
  return fromSeconds(Math.abs(minute - seconds) < 0.9 ? minute : Math.round(seconds), days >= 1);
}

/** How a column of bare numbers is read, where their size leaves one way: as a spreadsheet's days, or as Unix time. */
function numberReading(numbers: readonly number[]): ((value: number) => Timestamp) | undefined {
  const allWithin = (least: number, most: number): boolean => numbers.every((value) => value >= least && value < most);
  if (allWithin(0, 1) || allWithin(25_569, 73_050)) return fromDays;
  if (allWithin(3e8, 4e9)) return (value) => fromSeconds(value, true);
  return allWithin(3e11, 4e12) ? (value) => fromSeconds(value / 1000, true) : undefined;
}

/** `09:00-09:30`. After a date the dash needs spaces around it, since `-09:30` is a time zone there. */
const range = /^(?:(\d\d?:\d\d(?: ?[ap]m)?)[-–]|(.{0,40}:\d\d(?: ?[ap]m)?)(?: [-–] |–| to ))\d\d?:\d\d(?: ?[ap]m)?$/i;

/** Each row's date or time in one column, or the start of its range: undefined where it has none. */
function timestampsIn({ sample, dateOrder }: Sheet, column: Column): (Timestamp | undefined)[] {
  const texts = sample.map(({ cells }) => cells[column.index].replace(range, "$1$2"));
  const numbers = texts.map((text) =>
    /^\d+(?:[.,]\d+)?(?:e\+?\d+)?$/i.test(text) ? Number(text.replace(",", ".")) : NaN,
  );
  const reading = numberReading(numbers.filter((_, index) => !isAbsent(texts[index])));
  if (reading) return numbers.map((value) => (Number.isNaN(value) ? undefined : reading(value)));
  const read = timestampReader(texts, dateOrder);
  return texts.map((text, index) => read(text, sample[index].line));
}

/** When each row's interval starts, from one column or from a date and a time. */
export function startsOf(sheet: Sheet, time: Column, date: Column | undefined): (Timestamp | undefined)[] {
  const times = timestampsIn(sheet, time);
  const dates = date ? timestampsIn(sheet, date) : [];
  // Spreadsheets leave out a time of midnight.
  const midnight = times.some((start) => start?.time !== undefined) ? 0 : undefined;
  return times.map(
    (start, index) => start && { ...start, day: start.day ?? dates[index]?.day, time: start.time ?? midnight },
  );
}

/** `2024-01-31 09:30`, however the file wrote it, or else the file's own words. */
export function startText(start: Timestamp | undefined, row: Row, time?: Column, date?: Column): string {
  const dateText = date && start?.day === undefined ? row.cells[date.index] : "";
  if (!start) return `${dateText} ${time ? row.cells[time.index] : ""}`.trim();
  const iso = new Date(((start.day ?? 0) * secondsInDay + (start.time ?? 0)) * 1000).toISOString();
  const clock = start.time === undefined ? "" : iso.slice(11, start.time % 60 === 0 ? 16 : 19);
  return `${start.day === undefined ? dateText : iso.slice(0, 10)} ${clock}`.trim();
}
