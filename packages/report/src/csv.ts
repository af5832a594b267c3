import { printable } from "./printable.js";
import { tabulate, type Report } from "./report.js";
import type { Table } from "./summary.js";

function cellText(value: Table["rows"][number][number]): string {
  if (typeof value !== "string") return String(value ?? "");
  // A spreadsheet would run these as formulas; the apostrophe makes them text. Some also split cells at semicolons.
  const text = printable(value).replace(/(^|;)(?=[\s"]*[=+\-@])/g, "$1'");
  return /[",;]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * The report's main table as CSV, with numbers in full. No cell is a formula to a spreadsheet.
 *
 * @example
 * ```js
 * import { checkModel, solve } from "@queuewise/models";
 * import { toCsv } from "@queuewise/report";
 *
 * const model = checkModel({ kind: "mmm", arrivalRate: 3, meanService: 1, servers: 4 });
 * console.log(toCsv({ type: "solution", model, result: await solve(model) }));
 * ```
 */
export function toCsv(report: Report): string {
  const { columns, rows } = tabulate(report);
  return [columns, ...rows].map((row) => `${row.map(cellText).join(",")}\n`).join("");
}
