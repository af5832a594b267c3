import type { Kind, SolveOptions } from "@queuewise/models";
import { formatFor } from "../format.js";
import type { Report } from "../report.js";
import type { Chart, PlannedChart, Sketch } from "./chart.js";
import { admission } from "./kinds/admission.js";
import { capacity } from "./kinds/capacity.js";
import { finiteSource } from "./kinds/finite-source.js";
import { ggm } from "./kinds/ggm.js";
import { network } from "./kinds/network.js";
import { mmm, staffing } from "./kinds/queue.js";
import { scaling } from "./kinds/scaling.js";
import type { Context, KindCharts } from "./parts.js";
import { simulationCharts } from "./simulation.js";
import { staffingTableCharts } from "./staffing-table.js";
import { sweepCharts } from "./sweep.js";
import { startVariations } from "./variations.js";

const kinds: { [Of in Kind]: KindCharts<Of> } = {
  capacity,
  mmm,
  staffing,
  scaling,
  ggm,
  "finite-source": finiteSource,
  admission,
  network,
};

async function sketch(report: Report, context: Context): Promise<Sketch[]> {
  switch (report.type) {
    case "solution":
      return (kinds[report.model.kind] as KindCharts<Kind>)(report.model, report.result, context);
    case "sweep":
      return sweepCharts(report, context.format);
    case "staffing-table":
      return staffingTableCharts(report, context.format);
    case "simulation":
      // Without a run, the result is the solver's own.
      return "run" in report.result
        ? simulationCharts(report.model.kind, { ...report.result }, context.format)
        : sketch({ type: "solution", model: report.model, result: report.result }, context);
  }
}

/**
 * Works out a report's charts, for which it may solve variations of the model. It needs no DOM. A chart that is too
 * much work, or whose variation fails, is still in the list, and is drawn as its title and the reason.
 *
 * @param options - `timeLimit` covers all the variations together, and is 10 seconds unless given.
 *
 * @example
 * ```js
 * import { checkModel, solve } from "@queuewise/models";
 * import { planCharts } from "@queuewise/report/charts";
 *
 * const model = checkModel({ kind: "mmm", arrivalRate: "90/min", meanService: "2s", servers: 4 });
 * const charts = await planCharts({ type: "solution", model, result: await solve(model) });
 * console.log(charts.map(({ title }) => title));
 * ```
 */
export async function planCharts(report: Report, options: SolveOptions = {}): Promise<Chart[]> {
  const seconds = "model" in report ? report.model.timeUnit === "s" : true;
  const sketches = await sketch(report, { format: formatFor(seconds), vary: startVariations(options) });
  return sketches.map((one): PlannedChart => ({ ...one, seconds }));
}
