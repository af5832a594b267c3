import { formatFor } from "../format.js";
import type { Block, Summary } from "../summary.js";
import { busiest, sum, tableBlocks } from "./tables.js";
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
  const hours = (agents: number): string => format.number((agents * intervalLength) / 3600);
  const [calls, agents] = [sum(intervals, ({ volume }) => volume), sum(intervals, ({ agents }) => agents)];
  const ofCalls = (share: (interval: StaffedInterval) => number | undefined): string =>
    `${format.percent(sum(intervals, (interval) => interval.volume * (share(interval) ?? 0)) / calls)} of all calls`;
  const idle = intervals.filter(({ volume }) => volume === 0).length;
  const length = `${format.number(intervals.length)} of ${format.time(intervalLength)}`;
  const rows: [string, string][] = [
    ["Intervals", length + (idle > 0 ? `, ${format.number(idle)} of them idle` : "")],
    ["Calls", format.number(calls)],
    ["Agent-hours", hours(agents)],
  ];
  if (terms.shrinkage !== undefined) {
    const scheduled = hours(sum(intervals, ({ headcount = 0 }) => headcount));
    rows.push(["Hours to schedule", `${scheduled}, with ${format.percent(terms.shrinkage)} shrinkage`]);
  }
  if (terms.targetWait !== undefined) rows.push(["Service level", ofCalls(({ serviceLevel }) => serviceLevel)]);
  if (terms.meanPatience !== undefined) rows.push(["Abandoned", ofCalls((one) => one.abandonProbability)]);
  rows.push(["Occupancy", format.percent(sum(intervals, (one) => one.agents * one.occupancy) / agents)]);
  return { type: "facts", rows };
}

export function summarizeTable(table: StaffingTable, terms: StaffingTerms): Summary {
  const peak = busiest(table.intervals);
  const rows = tableBlocks(table, terms);
  if (peak.agents === 0) return { answer: "No calls arrive, so no agents are needed.", blocks: rows };
  const scheduled = peak.headcount === undefined ? "" : `, or ${format.number(peak.headcount)} on the schedule`;
  const model =
    terms.meanPatience === undefined
      ? "no caller hangs up (Erlang C)"
      : `callers hang up after ${format.time(terms.meanPatience)} on average (Erlang A)`;
  return {
    answer: `To ${targetsText(terms)}, the busiest interval (${peak.start}) needs ${format.count(peak.agents, "agent")}${scheduled}.`,
    blocks: [
      totals(table, terms),
      ...rows,
      { type: "note", text: `Each interval is taken as a steady queue of its own, in which ${model}.` },
    ],
  };
}
