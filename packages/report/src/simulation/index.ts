import type { ReportPresenter } from "../presenter.js";

/** A result to show. */
export interface SimulationReport {
  /** Tells this report from the others. */
  type: "simulation";
  /** What JSON output holds. */
  result: { status: string };
}

export const simulation: ReportPresenter<SimulationReport> = {
  summarize: ({ result }) => ({ answer: result.status, blocks: [] }),
  table: () => ({ columns: [], rows: [] }),
};
