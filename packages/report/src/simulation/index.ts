import type { Model, SimulationResult } from "@queuewise/models";
import { formatFor } from "../format.js";
import type { ReportPresenter } from "../presenter.js";
import { solution, unsolvedAnswer, unsolvedTable } from "../solution.js";
import { comparisons, type Part } from "./figures.js";
import { lists, overall } from "./tables.js";
import { answerOf, runNote } from "./words.js";

/** A model and what `simulate` gave for it. */
export interface SimulationReport {
  /** Tells this report from the others. */
  type: "simulation";
  /** The checked model. */
  model: Model;
  /** Its simulated result. */
  result: SimulationResult;
}

export const simulation: ReportPresenter<SimulationReport> = {
  summarize({ model, result }) {
    const format = formatFor(model.timeUnit === "s");
    if (result.status !== "ok") {
      // Without a run, the result is the solver's own.
      if (!("run" in result)) return solution.summarize({ type: "solution", model, result });
      return { answer: unsolvedAnswer(result), blocks: [{ type: "note", text: runNote(result.run, format) }] };
    }
    const { analytic = {}, ...figures } = result as unknown as Part & { analytic?: Part };
    // The bound is no formula for a scheduler's waits, and its limit is all in the answer.
    const beside = model.kind === "capacity" ? {} : analytic;
    const tables =
      "shareOfBound" in result ? [] : [overall(figures, beside, format), ...lists(model.kind, figures, beside, format)];
    const notes = [...result.notes, runNote(result.run, format)].map((text) => ({ type: "note", text }) as const);
    return {
      answer: answerOf(model.kind, result, format),
      blocks: [...tables.filter((table) => table.type === "table" && table.rows.length > 0), ...notes],
    };
  },
  table({ result }) {
    if (result.status !== "ok") return unsolvedTable(result);
    const { analytic, ...figures } = result;
    const rows = comparisons(figures, analytic).map(({ key, simulated, analytic: value }) => {
      const band = typeof value === "object" ? value : { estimate: value, lower: undefined, upper: undefined };
      return [key, simulated.estimate, simulated.halfWidth, band.estimate, band.lower, band.upper];
    });
    return { columns: ["figure", "estimate", "halfWidth", "analytic", "lower", "upper"], rows };
  },
};
