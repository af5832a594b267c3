import { checkModel, solve } from "@queuewise/models";
import { summarize, toCsv, toText } from "../../src/index.js";

/** A solved model as its answer, its text with single spaces, and its CSV as one object for each row. */
export async function shown(input) {
  const model = checkModel(input);
  const report = { type: "solution", model, result: await solve(model) };
  const [columns, ...rows] = toCsv(report)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return {
    answer: summarize(report).answer,
    text: toText(report, { width: 1000 }).replace(/ +/g, " "),
    rows: rows.map((row) => Object.fromEntries(row.map((cell, index) => [columns[index], cell]))),
  };
}
