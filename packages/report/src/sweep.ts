import type { Model, SweepResult } from "@queuewise/models";
import { formatFor } from "./format.js";
import { presenterOf } from "./kinds/index.js";
import type { Figure, ReportPresenter } from "./presenter.js";
import type { Block } from "./summary.js";

/** A model and what `sweep` gave for it. */
export interface SweepReport {
  /** Tells this report from the others. */
  type: "sweep";
  /** The checked model that was varied. */
  model: Model;
  /** The solved points. */
  result: SweepResult;
}

/** A figure across the sweep, with a value for each point that has one. */
export type Series = Omit<Figure, "value"> & { values: (number | undefined)[] };

export function seriesOf({ model, result }: SweepReport): Series[] {
  const series = new Map<string, Series>();
  for (const [index, point] of result.points.entries()) {
    if (point.result.status !== "ok") continue;
    for (const { value, ...figure } of presenterOf(model.kind).figures(model, point.result)) {
      if (value === undefined || result.vary.includes(figure.key)) continue;
      const one = series.get(figure.key) ?? { ...figure, values: [] };
      series.set(figure.key, one);
      one.values[index] = value;
    }
  }
  return [...series.values()];
}

const mostColumns = 6;
const mostRows = 200;

/** A point's status, and whether its search was cut short. */
function statusOf({ result }: SweepResult["points"][number]): string {
  return result.status === "ok" && "stopped" in result ? "stopped early" : result.status;
}

function standingOf({ result }: SweepResult["points"][number]): string | undefined {
  return "standing" in result ? String(result.standing) : undefined;
}

export const sweep: ReportPresenter<SweepReport> = {
  summarize(report) {
    const { vary, points, stopped } = report.result;
    const format = formatFor(report.model.timeUnit === "s");
    const all = seriesOf(report);
    const series = all.slice(0, mostColumns);
    const statuses = points.map(statusOf);
    const troubles = [...new Set(statuses)]
      .filter((status) => status !== "ok")
      .map((status) => `${format.number(statuses.filter((one) => one === status).length)} ${status}`);
    const rows = points.map(({ values }, index) => [
      ...values.map((value) => (typeof value === "number" ? format.number(value, 10) : (value ?? "none"))),
      ...series.map(({ as, values }) => (values[index] === undefined ? "" : format[as](values[index]))),
      ...(troubles.length > 0 ? [statuses[index] === "ok" ? "" : statuses[index]] : []),
    ]);
    const columns = [...vary, ...series.map(({ label }) => label), ...(troubles.length > 0 ? ["status"] : [])];
    const standings = [...new Set(points.flatMap((point) => standingOf(point) ?? []))];
    const notes = [
      standings.some((standing) => standing !== "exact") && `Standing of the figures: ${format.list(standings)}.`,
      stopped && `The sweep was cut short ${stopped === "aborted" ? "on request" : "by the time limit"}.`,
      (all.length > mostColumns || rows.length > mostRows) && "CSV and JSON have every row and more columns.",
    ].flatMap((text): Block[] => (text ? [{ type: "note", text }] : []));
    const over = `${format.count(points.length, "point")} of ${format.list(vary)}`;
    const lead = series[0]?.values.filter((value) => value !== undefined).sort((a, b) => a - b);
    const [least, most] = lead ? [lead[0], lead[lead.length - 1]].map((value) => format[series[0].as](value)) : [];
    const span = least === most ? `stays at ${least}` : `lies between ${least} and ${most}`;
    const trouble = troubles.length > 0 ? ` (${format.list(troubles)})` : "";
    return {
      answer: lead ? `Over ${over}${trouble}, ${series[0].label} ${span}.` : `There is no answer at ${over}${trouble}.`,
      blocks: [{ type: "table", columns, rows, most: mostRows }, ...notes],
    };
  },

  table(report) {
    const series = seriesOf(report);
    return {
      columns: [...report.result.vary, "status", ...series.map(({ key }) => key), "standing", "reason"],
      rows: report.result.points.map((point, index) => [
        ...point.values,
        statusOf(point),
        ...series.map(({ values }) => values[index]),
        standingOf(point),
        "reason" in point.result ? String(point.result.reason) : undefined,
      ]),
    };
  },
};
