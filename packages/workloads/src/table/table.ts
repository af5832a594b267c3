import { checkChoice } from "@queuewise/core";
import { textChunks, type ReadTextOptions } from "../text/read-text.js";
import { chunkSize, peekLength, type FileSource } from "../text/source.js";
import { counted } from "../words.js";
import { columnOf, type Column } from "./columns.js";
import { DecimalMarks } from "./decimal-marks.js";
import { findHeader, isFiller, leadingRows } from "./find-header.js";
import { lineError, type Row } from "./row.js";
import { rowSplitter } from "./split-rows.js";

/** What settles a table that can be read in two ways. */
export interface ReadTableOptions extends ReadTextOptions {
  /** The decimal mark, which tells whether `1,500` is 1.5 or 1500. It is needed only if no other number shows it. */
  decimal?: "point" | "comma";
  /** Whether `01/02/2024` has the day or the month first. It is needed only if no other date shows it. */
  dateOrder?: "dmy" | "mdy";
}

/** What cells are read with. */
export interface Sheet {
  /** The columns that have a name. */
  columns: Column[];
  /** The first rows, which show how numbers and dates are written. */
  sample: Row[];
  marks: DecimalMarks;
  dateOrder?: ReadTableOptions["dateOrder"];
}

export interface RowVisitor {
  row(row: Row): void;
  /** Takes totals and footers below the table, and repeats of the header. */
  other(row: Row): void;
  /** A column of free text, which may hold the delimiter without quotes. */
  freeText?: Column;
}

/** A table whose header has been found, and whose rows can be read once. */
export interface Table extends Sheet {
  read(visitor: RowVisitor): Promise<void>;
}

/** The start of a file, and the whole of it. */
export interface OpenText {
  head: string;
  /** Whether the head is all there is. */
  isWhole: boolean;
  chunks: AsyncGenerator<string>;
}

/** Opens a source for the length of some work, and closes it even if the work fails. */
export async function withText<Outcome>(
  source: FileSource,
  options: ReadTextOptions,
  work: (text: OpenText) => Promise<Outcome>,
): Promise<Outcome> {
  const chunks = textChunks(source, options);
  try {
    const { head, all } = await peekLength(chunks, chunkSize);
    const text = head.join("");
    return await work({ head: text.slice(0, chunkSize), isWhole: text.length < chunkSize, chunks: all });
  } finally {
    await chunks.return(undefined);
  }
}

const totalsLabel = /^(?:grand |sub)?(?:totals?|sum|summe|gesamt|totaal|totale|average|mean):?$/i;
const mostFooters = 20;

function isFooter({ cells }: Row, width: number): boolean {
  if (cells.length === 1 && width > 1) return /\p{L}/u.test(cells[0]);
  return totalsLabel.test(cells[0] || (cells.find((cell) => cell !== "") ?? ""));
}

/** A row with a cell too many or too few has its values under the wrong names, so it is never read. */
function checkWidth({ cells, line }: Row, header: Row, columns: readonly Column[], delimiter: string): void {
  const width = header.cells.length;
  const needed = columns[columns.length - 1].index + 1;
  if (cells.length >= needed && cells.every((cell, index) => index < needed || cell === "")) return;
  if (cells.length === width) return;
  const hint = cells.length > width ? `; a cell that holds ${JSON.stringify(delimiter)} must be in quotes` : "";
  const complaint = `the row has ${counted(cells.length, "cell")} and the header (line ${header.line}) has ${width}`;
  throw lineError("syntax", line, complaint + hint);
}

/**
 * Finds a table in a text.
 *
 * @param known - The keys of columns that it is likely to have.
 */
export function openTable(text: OpenText, known: Iterable<string>, options: ReadTableOptions): Table {
  const { decimal, dateOrder } = options;
  if (decimal !== undefined) checkChoice(decimal, ["point", "comma"], ["decimal"]);
  if (dateOrder !== undefined) checkChoice(dateOrder, ["dmy", "mdy"], ["dateOrder"]);
  const { delimiter, header } = findHeader(text.head, new Set(known));
  const width = header.cells.length;
  const columns = header.cells.map(columnOf).filter(({ name }) => name !== "");
  const isHeader = ({ cells }: Row): boolean => header.cells.every((name, index) => cells[index] === name);

  async function read({ row: onRow, other, freeText }: RowVisitor): Promise<void> {
    const accept = (row: Row): void => {
      const { cells } = row;
      if (freeText && cells.length > width) {
        const parts = cells.splice(freeText.index, cells.length - width + 1, "");
        cells[freeText.index] = parts.join(delimiter);
      }
      if (cells.length !== width) checkWidth(row, header, columns, delimiter);
      onRow(row);
    };
    // What looks like a footer is one only if no ordinary row follows.
    const footers: Row[] = [];
    const split = rowSplitter(delimiter, (row) => {
      if (row.line <= header.line || isFiller(row)) return;
      if (isHeader(row)) return other(row);
      if (isFooter(row, width) && footers.length < mostFooters) return void footers.push(row);
      if (footers.length > 0) footers.splice(0).forEach(accept);
      accept(row);
    });
    for await (const chunk of text.chunks) split(chunk);
    split();
    footers.forEach(other);
  }

  const sample = leadingRows(text.head, text.isWhole, delimiter).filter(
    (row) => row.line > header.line && row.cells.length > columns[columns.length - 1].index && !isFooter(row, width),
  );
  return { columns, sample, marks: new DecimalMarks(decimal, delimiter), dateOrder, read };
}
