import type { Infeasible, Unstable } from "@queuewise/core";
import type { Kind, Model, Result } from "@queuewise/models";
import { formatFor } from "./format.js";
import { presenterOf } from "./kinds/index.js";
import type { ReportPresenter, Unsolved } from "./presenter.js";
import type { Table } from "./summary.js";

/** A model and what `solve` gave for it. */
export interface SolutionReport {
  /** Tells this report from the others. */
  type: "solution";
  /** The checked model. */
  model: Model;
  /** Its result. */
  result: Result;
}

/** The answer, where there is none: `Unstable: the load is ...`. */
export function unsolvedAnswer({ status, reason }: Unstable | Infeasible): string {
  return `${status === "unstable" ? "Unstable" : "Infeasible"}: ${reason.replace(/\.?$/, ".")}`;
}

/** The table, where there is no answer. */
export function unsolvedTable({ status, reason }: Unstable | Infeasible): Table {
  return { columns: ["status", "reason"], rows: [[status, reason]] };
}

export const solution: ReportPresenter<SolutionReport> = {
  summarize({ model, result }) {
    const [presenter, format] = [presenterOf(model.kind), formatFor(model.timeUnit === "s")];
    if (result.status === "ok") return presenter.summarize(model, result, format);
    const unsolved: Unsolved<Kind> = result as never;
    return { answer: unsolvedAnswer(unsolved), blocks: presenter.explain?.(model, unsolved, format) ?? [] };
  },
  table: ({ model, result }) =>
    result.status === "ok" ? presenterOf(model.kind).table(model, result) : unsolvedTable(result as never),
};
