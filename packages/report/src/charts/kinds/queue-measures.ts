import type { Model } from "@queuewise/models";
import type { Format } from "../../format.js";
import type { Solved } from "../../presenter.js";

export type QueueModel = Model<"mmm"> | Model<"staffing">;

export interface QueueCurve {
  label: string;
  read(result: Solved<"mmm">): number | undefined;
  target?: number | null;
}

/** What one chart of a queue shows. The first curve carries the model's own point. */
export interface Measure {
  name: string;
  as: "time" | "percent";
  curves: QueueCurve[];
}

const mostPercentiles = 3;

export function hasTarget({ target }: QueueCurve): boolean {
  return typeof target === "number";
}

/** The percentiles to draw: those with a target, then the highest that were asked for. */
export function percentilesOf({ percentileTargets = [], percentiles = [] }: QueueModel): number[] {
  const all = [...percentileTargets.map(({ p }) => p), ...percentiles.toSorted((a, b) => b - a)];
  return [...new Set(all)].slice(0, mostPercentiles);
}

function timeMeasure(model: QueueModel, time: "wait" | "response", format: Format): Measure {
  const [name, mean, limit] =
    time === "wait"
      ? (["Wait", "meanWait", "maxWait"] as const)
      : (["Response", "meanResponse", "maxResponse"] as const);
  const percentiles = percentilesOf(model).map((p, index): QueueCurve => ({
    label: `p${format.number(p * 100, 8)}`,
    read: (result) => result.percentiles?.[index][time],
    target: model.percentileTargets?.find((target) => target.p === p && typeof target[limit] === "number")?.[limit],
  }));
  const curves = [
    { label: "Mean", read: (result) => result[mean], target: model[limit] } as QueueCurve,
    ...percentiles,
  ];
  return { name, as: "time", curves: [...curves.filter(hasTarget), ...curves.filter((curve) => !hasTarget(curve))] };
}

/** The measures that matter for this model: its response, its losses, and whatever has a target. */
export function measuresOf(model: QueueModel, format: Format): Measure[] {
  const share = (name: string, label: string, read: QueueCurve["read"], target?: number | null): Measure => ({
    name,
    as: "percent",
    curves: [{ label, read, target }],
  });
  const wait = timeMeasure(model, "wait", format);
  const within = `Start within ${format.time(model.targetWait ?? 0)}`;
  const measures = [
    timeMeasure(model, "response", format),
    wait.curves.some(hasTarget) && wait,
    model.targetWait !== undefined && share("Service level", within, (one) => one.serviceLevel, model.serviceLevel),
    typeof (model.capacity ?? model.waitingRoom) === "number" &&
      share("Blocking", "Turned away", (one) => one.blockingProbability, model.maxBlockingProbability),
    typeof model.meanPatience === "number" &&
      share("Abandonment", "Give up", (one) => one.abandonProbability, model.maxAbandonProbability),
    typeof model.maxUtilization === "number" &&
      share("Utilisation", "Time busy", (one) => one.utilization, model.maxUtilization),
  ];
  return measures.filter((measure) => measure !== false);
}
