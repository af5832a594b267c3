import type { Model } from "@queuewise/models";
import type { Figure, KindPresenter, Solved } from "../presenter.js";
import { oneRow, queueBlocks, queueFigures, targetsInWords } from "./mmm-queue.js";

function figures(model: Model<"staffing">, result: Solved<"staffing">): Figure[] {
  return [
    { key: "servers", label: "servers", as: "number", value: result.servers },
    { key: "headcount", label: "headcount", as: "number", value: result.headcount },
    ...queueFigures(model, result),
    { key: "unroundedHeadcount", label: "unrounded", as: "number", value: result.unroundedHeadcount },
  ];
}

export const staffing: KindPresenter<"staffing"> = {
  summarize(model, result, format) {
    const { servers, headcount, unroundedHeadcount } = result;
    let answer = `It takes ${format.count(servers, "server")} for ${targetsInWords(model, format)}.`;
    if (headcount !== undefined && unroundedHeadcount !== undefined) {
      const unrounded = format.number(unroundedHeadcount, String(headcount).length + 2);
      const rounding = headcount === unroundedHeadcount ? "" : ` (${unrounded} before rounding up)`;
      answer += ` With ${format.percent(model.shrinkage ?? 0)} shrinkage, schedule ${format.number(headcount)}${rounding}.`;
    }
    return { answer, blocks: queueBlocks(model, result, format) };
  },
  table: (model, result) => oneRow(figures(model, result)),
  figures,
};
