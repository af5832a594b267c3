import { formatFor } from "../format.js";
import type { Block } from "../summary.js";
import type { StaffedInterval, StaffingTable, StaffingTerms } from "./types.js";

type TableBlock = Extract<Block, { type: "table" }>;

const format = /* @__PURE__ */ formatFor(true);

/** A day of quarter hours is shown in full. */
const mostIntervals = 100;
const mostRows = 31;

export function sum(intervals: readonly StaffedInterval[], term: (interval: StaffedInterval) => number): number {
  return intervals.reduce((total, interval) => total + term(interval), 0);
}

/** The interval that needs most agents and, among those, has most work. */
export function busiest(intervals: readonly StaffedInterval[]): StaffedInterval {
  return intervals.reduce((most, one) =>
    (one.agents - most.agents || one.offeredLoad - most.offeredLoad) > 0 ? one : most,
  );
}

function byInterval(intervals: readonly StaffedInterval[], terms: StaffingTerms): TableBlock {
  const share = (value = 0, { volume }: StaffedInterval): string => (volume > 0 ? format.percent(value) : "-");
  const all: [title: string, isShown: boolean, cell: (interval: StaffedInterval) => string][] = [
    ["start", true, ({ start }) => start],
    ["calls", true, ({ volume }) => format.number(volume)],
    [
      "handle time",
      true,
      (one) => (one.meanService ? `${one.meanServiceAssumed ? "~" : ""}${format.number(one.meanService)} s` : "-"),
    ],
    ["agents", true, ({ agents }) => format.number(agents)],
    ["to schedule", terms.shrinkage !== undefined, ({ headcount = 0 }) => format.number(headcount)],
    ["service level", terms.targetWait !== undefined, (one) => share(one.serviceLevel, one)],
    ["mean wait", terms.maxWait !== undefined, ({ meanWait, volume }) => (volume > 0 ? format.time(meanWait) : "-")],
    ["abandoned", terms.meanPatience !== undefined, (one) => share(one.abandonProbability, one)],
    ["occupancy", true, (one) => share(one.occupancy, one)],
  ];
  const shown = all.filter(([, isShown]) => isShown);
  const rows = intervals.map((interval) => shown.map(([, , cell]) => cell(interval)));
  return { type: "table", columns: shown.map(([title]) => title), rows };
}

/** The intervals by date: none where they have no dates, or are whole days. */
export function daysOf({ intervals, intervalLength }: StaffingTable): Map<string, StaffedInterval[]> {
  const days = new Map<string, StaffedInterval[]>();
  if (intervalLength >= 86_400) return days;
  for (const interval of intervals) {
    const day = /^(\d{4}-\d\d-\d\d) \d\d:/.exec(interval.start)?.[1];
    if (day === undefined) return new Map();
    if (!days.get(day)?.push(interval)) days.set(day, [interval]);
  }
  return days;
}

function byDay(days: ReadonlyMap<string, StaffedInterval[]>, intervalLength: number): TableBlock {
  const rows = [...days].map(([day, ofDay]) => {
    const { agents, start } = busiest(ofDay);
    const hours = (sum(ofDay, (one) => one.agents) * intervalLength) / 3600;
    const figures = [sum(ofDay, ({ volume }) => volume), hours, agents].map((value) => format.number(value));
    return [day, ...figures, agents > 0 ? start.slice(11) : "-"];
  });
  return { type: "table", columns: ["day", "calls", "agent-hours", "most agents", "at"], rows };
}

/** Every interval of a short table, and the days or the first intervals of a long one. */
export function tableBlocks(table: StaffingTable, terms: StaffingTerms): Block[] {
  const { intervals } = table;
  if (intervals.length <= mostIntervals) return [byInterval(intervals, terms)];
  const days = daysOf(table);
  return [
    { ...(days.size > 1 ? byDay(days, table.intervalLength) : byInterval(intervals, terms)), most: mostRows },
    {
      type: "note",
      text: `CSV (--csv) and JSON (--json) have a row for each of the ${format.number(intervals.length)} intervals.`,
    },
  ];
}
