import { checkModel, solve } from "@queuewise/models";
import { planCharts } from "../../src/charts.js";

export async function solved(fields) {
  const model = checkModel(fields);
  return { type: "solution", model, result: await solve(model) };
}

/** A report's charts by title. A busy machine must not make them run out of time. */
export async function chartsOf(report, options = { timeLimit: 600 }) {
  return Object.fromEntries((await planCharts(report, options)).map((chart) => [chart.title, chart]));
}

export async function plan(fields, options?) {
  return chartsOf(await solved(fields), options);
}

/** The mark whose label starts with these words. */
export function mark(chart, words) {
  return chart.marks.find(({ label }) => label?.startsWith(words));
}

/** Matches numbers at any depth to nine decimal places. */
export function rounded(value) {
  return Array.isArray(value) ? value.map(rounded) : typeof value === "number" ? Number(value.toFixed(9)) + 0 : value;
}
