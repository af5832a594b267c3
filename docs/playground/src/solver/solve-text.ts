import { readModel, solve, sweep, type SolveOptions } from "@queuewise/models";
import { summarize, type Report } from "@queuewise/report";
import { planCharts } from "@queuewise/report/charts";
import type { ModelSource, Send } from "./protocol.js";

/** Sends the answer, and then the charts, which may take many more solves. */
export async function solveText(source: ModelSource, options: SolveOptions, send: Send): Promise<void> {
  const { model, locate, vary = source.vary } = await readModel(source.text);
  try {
    const report: Report = { type: "solution", model, result: await solve(model, options), notes: source.notes };
    send({ type: "answer", summary: summarize(report) });

    // The bounds of a variation are not those of the answer.
    const quiet = { ...options, onProgress: undefined };
    const charts = await planCharts(report, quiet);
    if (!vary) return send({ type: "charts", charts });
    const swept: Report = { type: "sweep", model, result: await sweep(model, vary, options) };
    send({ type: "charts", charts, whatIf: { summary: summarize(swept), charts: await planCharts(swept, quiet) } });
  } catch (error) {
    throw await locate(error);
  }
}
