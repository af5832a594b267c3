import type { ReportPresenter } from "./presenter.js";
import { simulation, type SimulationReport } from "./simulation/index.js";
import { solution, type SolutionReport } from "./solution.js";
import { staffingTable, type StaffingTableReport } from "./staffing-table/index.js";
import type { Summary, Table } from "./summary.js";
import { sweep, type SweepReport } from "./sweep.js";

/** Something to show: a result, and what it is the result of. */
export type Report = (SolutionReport | SweepReport | SimulationReport | StaffingTableReport) & {
  /** What the reader should know about the input, such as the rows that a trace left out. */
  notes?: readonly string[];
  /** For a model made from a trace, the trace's `bound`: the answer then says what its rate is for the trace itself. */
  traceBound?: "exact" | "upper" | "lower" | "none";
};

const presenters = { solution, sweep, simulation, "staffing-table": staffingTable };

const caveats = {
  exact: "",
  lower: "With its jobs rounded up in size, the trace gives a safe lower bound on the rate. ",
  upper: "With its jobs cut into a piece for each node, the trace gives an upper bound on the rate. ",
  none: "With its jobs cut into pieces and rounded up, the trace gives only an estimate of the rate. ",
};

function presenterFor(report: Report): ReportPresenter<Report> {
  return presenters[report.type];
}

/** The report in words, as data for a page of your own. {@link toText} lays it out for a terminal. */
export function summarize(report: Report): Summary {
  const { answer, blocks } = presenterFor(report).summarize(report);
  return {
    answer: caveats[report.traceBound ?? "exact"] + answer,
    blocks: report.notes?.length ? [...blocks, { type: "note", text: report.notes.join(" ") }] : blocks,
  };
}

export function tabulate(report: Report): Table {
  return presenterFor(report).table(report);
}
