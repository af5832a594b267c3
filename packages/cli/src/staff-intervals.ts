import { QueuewiseError, type Infeasible } from "@queuewise/core";
import { solve } from "@queuewise/models";
import type { StaffedInterval, StaffingTable, StaffingTerms } from "@queuewise/report";
import type { TableInterval, IntervalTable } from "@queuewise/workloads";
import type { Terminal } from "./terminal.js";

const intervalsBetweenReports = 500;

async function staff(
  { arrivalRate, ...interval }: TableInterval,
  terms: StaffingTerms,
): Promise<StaffedInterval | Infeasible> {
  // Where nothing arrives, any handle time gives the same.
  const result = await solve({ kind: "staffing", arrivalRate, meanService: interval.meanService ?? 1, ...terms });
  if (result.status !== "ok") return result;
  const { offeredLoad, servers, headcount, serviceLevel, utilization, meanWait, abandonProbability } = result;
  return {
    ...interval,
    offeredLoad,
    agents: servers,
    ...(headcount !== undefined && { headcount }),
    ...(serviceLevel !== undefined && { serviceLevel }),
    occupancy: utilization,
    meanWait,
    ...(terms.meanPatience !== undefined && { abandonProbability }),
  };
}

/** Solves a staffing model for each interval. A target that no number of agents meets fails the whole table. */
export async function staffIntervals(
  table: IntervalTable,
  terms: StaffingTerms,
  { progress, signal }: Terminal,
): Promise<StaffingTable | Infeasible> {
  const intervals: StaffedInterval[] = [];
  for (const [index, interval] of table.intervals.entries()) {
    if (signal.aborted) throw new QueuewiseError("file", "interrupted before every interval was staffed");
    if (index % intervalsBetweenReports === 0) progress({ stage: "staffing", done: index / table.intervals.length });
    const staffed = await staff(interval, terms).catch((error: unknown) => {
      if (error instanceof QueuewiseError) error.message = `in the interval ${interval.start}, ${error.message}`;
      throw error;
    });
    if ("status" in staffed) return staffed;
    intervals.push(staffed);
  }
  return { status: "ok", standing: "exact", intervalLength: table.intervalLength, intervals };
}
