import { isNumeric, shownRows, type Block } from "../summary.js";
import { tag } from "./markup.js";

function table(block: Extract<Block, { type: "table" }>): string {
  const [rows, more] = shownRows(block);
  // A long cell that starts with a digit, such as "2 × web + …", is prose and must be free to wrap.
  const isShort = (column: number): boolean => rows.every((row) => (row[column] ?? "").length <= 24);
  const aligns = block.columns.map((_, column) =>
    isNumeric(rows, column) && isShort(column) ? ' class="number"' : "",
  );
  const line = (name: string, cells: readonly string[]): string =>
    `<tr>${aligns.map((align, column) => tag(name, cells[column] ?? "", align)).join("")}</tr>\n`;
  const body = `<thead>${line("th", block.columns)}</thead><tbody>${rows.map((row) => line("td", row)).join("")}</tbody>`;
  // A table that scrolls sideways must be within reach of the keyboard.
  return `<div class="scroll" tabindex="0"><table>${body}</table></div>${more ? tag("p", more, ' class="aside"') : ""}`;
}

export function blockMarkup(block: Block): string {
  if (block.type === "note") return tag("p", block.text);
  if (block.rows.length === 0) return "";
  const body =
    block.type === "table"
      ? table(block)
      : `<dl>${block.rows.map(([label, value]) => tag("dt", label) + tag("dd", value)).join("\n")}</dl>`;
  return `<section>${block.title === undefined ? "" : tag("h2", block.title)}${body}</section>`;
}
