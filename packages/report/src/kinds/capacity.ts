import type { Figure, KindPresenter } from "../presenter.js";
import { answer, blocks } from "./capacity-summary.js";

export const capacity: KindPresenter<"capacity"> = {
  summarize: (model, result, format) => ({ answer: answer(result, format), blocks: blocks(model, result, format) }),
  explain: (model, result, format) => (result.status === "unstable" ? blocks(model, result, format) : []),
  table: (_, { schedule, exact, maxArrivalRate, upperBound }) => ({
    columns: ["pool", "jobs", "timeShare", ...(exact ? ["exactTimeShare"] : []), "maxArrivalRate", "upperBound"],
    rows: schedule.map(({ pool, jobs, timeShare }, at) => [
      pool,
      Object.entries(jobs)
        .map(([name, count]) => `${count} x ${name}`)
        .join(" + "),
      timeShare,
      ...(exact ? [exact.schedule[at].timeShare] : []),
      maxArrivalRate,
      upperBound,
    ]),
  }),
  figures: (model, result) => {
    const sizing: Figure[] = [
      { key: "sizing.cost", label: "Cost", as: "number", value: result.sizing?.cost },
      { key: "sizing.lowerBound", label: "Cost at least", as: "number", value: result.sizing?.lowerBound },
    ];
    const counts = result.pools.map(({ name, count }): Figure => ({
      key: `${name}.count`,
      label: name,
      as: "number",
      value: count,
    }));
    const load: Figure[] = [
      { key: "leastLoadFactor", label: "Load", as: "percent", value: result.leastLoadFactor },
      { key: "headroom", label: "Headroom", as: "rate", value: result.headroom },
    ];
    return [
      ...(model.sizing ? sizing : []),
      { key: "maxArrivalRate", label: "Highest rate", as: "rate", value: result.maxArrivalRate },
      ...(model.sizing ? counts : []),
      { key: "upperBound", label: "Proven bound", as: "rate", value: result.upperBound },
      { key: "resourceBound", label: "By totals", as: "rate", value: result.resourceBound },
      ...(result.arrivalRate === undefined ? [] : load),
    ];
  },
};
