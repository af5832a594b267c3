import { printable } from "./printable.js";
import { summarize, type Report } from "./report.js";
import { isNumeric, shownRows, type Block } from "./summary.js";

/** Terminal cells taken: none for a combining mark, two for East Asian scripts and emoji. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;
  return [...text.replace(/[\p{M}\p{Cf}]/gu, "").replace(wide, "..")].length;
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of printable(text).split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(last) + 1 + widthOf(word) <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Lays cells out in columns. A last column of text wraps, where it has some room. */
function align(cells: readonly (readonly string[])[], right: readonly boolean[], width: number): string[] {
  const rows = cells.map((row) => row.map(printable));
  const widths = right.map((_, column) => rows.reduce((most, row) => Math.max(most, widthOf(row[column] ?? "")), 0));
  const indent = widths.slice(0, -1).reduce((total, one) => total + one + 2, 2);
  const wraps = !right.at(-1) && width - indent >= 24;
  return rows.flatMap((row) => {
    const [last, ...more] = wraps ? wrap(row[right.length - 1] ?? "", width - indent) : [row[right.length - 1]];
    const padded = widths.map((columnWidth, column) => {
      const cell = (column === right.length - 1 ? last : row[column]) ?? "";
      const padding = " ".repeat(columnWidth - widthOf(cell));
      return right[column] ? padding + cell : cell + padding;
    });
    return [`  ${padded.join("  ")}`.trimEnd(), ...more.map((line) => " ".repeat(indent) + line)];
  });
}

function linesOf(block: Block, width: number): string[] {
  if (block.type === "note") return wrap(block.text, width);
  if (block.rows.length === 0) return [];
  const title = block.title === undefined ? [] : wrap(block.title, width);
  if (block.type === "facts") return [...title, ...align(block.rows, [false, false], width)];
  const [rows, more] = shownRows(block);
  const right = block.columns.map((_, column) => isNumeric(rows, column));
  return [...title, ...align([block.columns, ...rows], right, width), ...(more ? [`  ${more}`] : [])];
}

/**
 * The report as a short text that leads with the answer. It is safe to print, whatever the names in the model.
 *
 * @param options - `width` is the column at which prose wraps: 100 unless given.
 *
 * @example
 * ```js
 * import { checkModel, solve } from "@queuewise/models";
 * import { toText } from "@queuewise/report";
 *
 * const model = checkModel({ kind: "mmm", arrivalRate: "90/min", meanService: "2s", servers: 4 });
 * console.log(toText({ type: "solution", model, result: await solve(model) }));
 * ```
 */
export function toText(report: Report, options: { width?: number } = {}): string {
  const { width = 100 } = options;
  const { answer, blocks } = summarize(report);
  const parts = [wrap(answer, width), ...blocks.map((block) => linesOf(block, width))];
  return parts
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}
