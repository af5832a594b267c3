import { chosenColumn, findColumn, keyOf, missingColumn, type Column, type UnitTest } from "../table/columns.js";
import { secondsIn } from "../table/units.js";
import type { IntervalTableOptions } from "./types.js";

/** In each list, the first name that the table has is taken. */
const volumeKeys = [
  ...["volume", "callvolume", "offered", "callsoffered", "offeredcalls", "contactsoffered", "calls", "contacts"],
  ...["arrivals", "requests", "tickets", "chats", "incomingcalls", "totalcalls", "numberofcalls", "forecast", "count"],
];
const handleTimeKeys = [
  ...["aht", "averagehandletime", "avghandletime", "meanhandletime", "averagehandlingtime", "avghandlingtime"],
  ...["meanservice", "meanservicetime", "averageservicetime", "avgservicetime"],
  ...[
    "handletime",
    "handlingtime",
    "handle",
    "servicetime",
    "service",
    "meanduration",
    "averageduration",
    "avgduration",
  ],
];
const timeKeys = [
  ...["intervalstart", "intervalstarttime", "start", "starttime", "periodstart", "timestamp", "datetime", "time"],
  ...["timeofday", "interval", "period", "slot", "from", "hour"],
];
const dateKeys = ["date", "startdate", "day", "weekday"];

export function likelyKeys({ volumeColumn, handleTimeColumn, timeColumn }: IntervalTableOptions): string[] {
  const named = [volumeColumn, handleTimeColumn, timeColumn].flatMap((name) => (name ? keyOf(name) : []));
  return [...volumeKeys, ...handleTimeKeys, ...timeKeys, ...dateKeys, ...named];
}

export interface IntervalColumns {
  volume: Column;
  handleTime?: Column;
  time?: Column;
  /** The date, where it stands apart from the time. */
  date?: Column;
  /** Says which column was taken, where there was a choice. */
  notes: string[];
}

export function intervalColumns(columns: readonly Column[], options: IntervalTableOptions): IntervalColumns {
  const notes: string[] = [];
  const choose = (
    what: string,
    flag: string,
    name: string | undefined,
    keys: string[],
    isUnit?: UnitTest,
  ): Column | undefined => {
    const chosen = chosenColumn(columns, flag, name, keys, isUnit);
    const other = columns.find((column) => column !== chosen && keys.includes(column.stem));
    if (chosen && other && name === undefined) {
      notes.push(`The ${what} is taken from ${chosen.name}, not from ${other.name}; ${flag} changes that.`);
    }
    return chosen;
  };
  const volume = choose("volume", "--volume-column", options.volumeColumn, volumeKeys);
  if (!volume) throw missingColumn(columns, "the table has no volumes; name their column with --volume-column");
  const handleTime = choose("handle time", "--handle-time-column", options.handleTimeColumn, handleTimeKeys, secondsIn);
  if (!handleTime && options.handleTime === undefined) {
    const wayOut = "name their column with --handle-time-column, or give one for all with --handle-time";
    throw missingColumn(columns, `the table has no handle times; ${wayOut}`);
  }
  const rest = columns.filter((column) => column !== volume && column !== handleTime);
  const time = chosenColumn(rest, "--time-column", options.timeColumn, timeKeys);
  const date = findColumn(
    rest.filter((column) => column !== time),
    dateKeys,
  );
  return { volume, handleTime, time: time ?? date, date: time && date, notes };
}
