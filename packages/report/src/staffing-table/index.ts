import type { ReportPresenter } from "../presenter.js";
import { unsolvedAnswer, unsolvedTable } from "../solution.js";
import { summarizeTable } from "./summary.js";
import type { StaffedInterval, StaffingTableReport, StaffingTerms } from "./types.js";

export type { StaffedInterval, StaffingTable, StaffingTableReport, StaffingTerms } from "./types.js";

function fieldsFor({ shrinkage, targetWait, meanPatience }: StaffingTerms): (keyof StaffedInterval)[] {
  return [
    ...(["start", "volume", "meanService", "offeredLoad", "agents"] as const),
    ...(shrinkage === undefined ? [] : (["headcount"] as const)),
    ...(targetWait === undefined ? [] : (["serviceLevel"] as const)),
    ...(["occupancy", "meanWait"] as const),
    ...(meanPatience === undefined ? [] : (["abandonProbability"] as const)),
    "meanServiceAssumed",
  ];
}

export const staffingTable: ReportPresenter<StaffingTableReport> = {
  summarize: ({ result, terms }) =>
    result.status === "ok" ? summarizeTable(result, terms) : { answer: unsolvedAnswer(result), blocks: [] },
  table({ result, terms }) {
    if (result.status !== "ok") return unsolvedTable(result);
    const columns = fieldsFor(terms);
    return { columns, rows: result.intervals.map((interval) => columns.map((field) => interval[field])) };
  },
};
