import type { ReportPresenter } from "../presenter.js";

/** A result to show. */
export interface StaffingTableReport {
  /** Tells this report from the others. */
  type: "staffing-table";
  /** What JSON output holds. */
  result: { status: string };
}

export const staffingTable: ReportPresenter<StaffingTableReport> = {
  summarize: ({ result }) => ({ answer: result.status, blocks: [] }),
  table: () => ({ columns: [], rows: [] }),
};
