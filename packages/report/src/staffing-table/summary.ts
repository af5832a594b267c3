import { formatFor } from "../format.js";
import type { Block, Summary } from "../summary.js";
import type { StaffedInterval, StaffingTable, StaffingTerms } from "./types.js";

const format = /* @__PURE__ */ formatFor(true);

function targetsText(terms: StaffingTerms): string {
  const { targetWait = 0, serviceLevel, maxWait, maxUtilization, maxAbandonProbability } = terms;
  const targets = [
    serviceLevel !== undefined && `answer ${format.percent(serviceLevel)} of calls within ${format.time(targetWait)}`,
    maxWait !== undefined && `keep the mean wait within ${format.time(maxWait)}`,
    maxUtilization !== undefined && `keep occupancy within ${format.percent(maxUtilization)}`,
    maxAbandonProbability !== undefined && `lose at most ${format.percent(maxAbandonProbability)} of callers`,
  ];
  return format.list(targets.filter((target) => target !== false));
}

function totals({ intervals, intervalLength }: StaffingTable, terms: StaffingTerms): Block {
  const sum = (term: (interval: StaffedInterval) => number): number =>
    intervals.reduce((total, interval) => total + term(interval), 0);
  const hours = (agents: number): string => format.number((agents * intervalLength) / 3600);
  const [calls, agents] = [sum(({ volume }) => volume), sum(({ agents }) => agents)];
  const ofCalls = (share: (interval: StaffedInterval) => number | undefined): string =>
    `${format.percent(sum((interval) => interval.volume * (share(interval) ?? 0)) / calls)} of all calls`;
  const idle = intervals.filter(({ volume }) => volume === 0).length;
  const length = `${format.number(intervals.length)} of ${format.time(intervalLength)}`;
  const rows: [string, string][] = [
    ["Intervals", length + (idle > 0 ? `, ${format.number(idle)} of them idle` : "")],
    ["Calls", format.number(calls)],
    ["Agent-hours", hours(agents)],
  ];
  if (terms.shrinkage !== undefined) {
    const scheduled = hours(sum(({ headcount = 0 }) => headcount));
    rows.push(["Hours to schedule", `${scheduled}, with ${format.percent(terms.shrinkage)} shrinkage`]);
  }
  if (terms.targetWait !== undefined) rows.push(["Service level", ofCalls(({ serviceLevel }) => serviceLevel)]);
  if (terms.meanPatience !== undefined) rows.push(["Abandoned", ofCalls((one) => one.abandonProbability)]);
  rows.push(["Occupancy", format.percent(sum((one) => one.agents * one.occupancy) / agents)]);
  return { type: "facts", rows };
}

function intervalsBlock(intervals: readonly StaffedInterval[], terms: StaffingTerms): Block {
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

/** The table is the answer, so no row of it is left out, however long it is. */
export function summarizeTable(table: StaffingTable, terms: StaffingTerms): Summary {
  const { intervals } = table;
  const peak = intervals.reduce((most, one) =>
    (one.agents - most.agents || one.offeredLoad - most.offeredLoad) > 0 ? one : most,
  );
  const rows = intervalsBlock(intervals, terms);
  if (peak.agents === 0) return { answer: "No calls arrive, so no agents are needed.", blocks: [rows] };
  const scheduled = peak.headcount === undefined ? "" : `, or ${format.number(peak.headcount)} on the schedule`;
  const model =
    terms.meanPatience === undefined
      ? "no caller hangs up (Erlang C)"
      : `callers hang up after ${format.time(terms.meanPatience)} on average (Erlang A)`;
  return {
    answer: `To ${targetsText(terms)}, the busiest interval (${peak.start}) needs ${format.count(peak.agents, "agent")}${scheduled}.`,
    blocks: [
      totals(table, terms),
      rows,
      { type: "note", text: `Each interval is taken as a steady queue of its own, in which ${model}.` },
    ],
  };
}
