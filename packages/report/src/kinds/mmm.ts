import type { Model, Result } from "@queuewise/models";
import type { Format } from "../format.js";
import type { Figure, KindPresenter, Solved } from "../presenter.js";
import { oneRow, queueBlocks, queueFigures, targetsInWords } from "./mmm-queue.js";

/** A sentence on the most load that meets the targets, where there are any. */
function headroom(model: Model<"mmm">, result: Result<"mmm">, format: Format): string[] {
  if (result.status === "infeasible" || result.maxArrivalRate === undefined) return [];
  const targets = targetsInWords(model, format);
  if (result.maxArrivalRate === null) return [`At any load there is ${targets}.`];
  const most = format.rateOf(result.maxArrivalRate, "jobs");
  const isWithin = model.arrivalRate <= result.maxArrivalRate * (1 + 1e-12);
  return [`The load is ${isWithin ? "within" : "past"} the limit of ${most} for ${targets}.`];
}

function figures(model: Model<"mmm">, result: Solved<"mmm">): Figure[] {
  const [first, ...rest] = queueFigures(model, result);
  const most = result.maxArrivalRate ?? undefined;
  return [first, { key: "maxArrivalRate", label: "most load", as: "rate", value: most }, ...rest];
}

export const mmm: KindPresenter<"mmm"> = {
  summarize(model, result, format) {
    const { meanResponse, meanWaitServed, meanWait, blockingProbability, abandonProbability } = result;
    const servers =
      model.servers === null
        ? "a server for every job"
        : `${format.count(model.servers, "server")}, ${format.percent(result.utilization)} busy`;
    const waiting = format.time(meanWaitServed ?? meanWait);
    const losses = [
      ...(blockingProbability > 0 ? [`${format.percent(blockingProbability)} are turned away`] : []),
      ...(abandonProbability > 0 ? [`${format.percent(abandonProbability)} give up`] : []),
    ];
    const sentences = [
      `With ${servers}, the mean response is ${format.time(meanResponse)}, of which ${waiting} is waiting.`,
      ...(losses.length > 0 ? [`Of all arrivals, ${format.list(losses)}.`] : []),
      ...headroom(model, result, format),
    ];
    return { answer: sentences.join(" "), blocks: queueBlocks(model, result, format) };
  },
  explain: (model, result, format) => headroom(model, result, format).map((text) => ({ type: "note", text })),
  table: (model, result) => oneRow(figures(model, result)),
  figures,
};
