import { lineError } from "./row.js";

/** The most characters in a line, or in a row that runs over several. */
export const maxRowLength = 1 << 20;

/** Takes each piece of a text in turn. A last call without a piece ends the text. */
export type TextSink = (text?: string) => void;

/** Cuts text into lines at LF, CRLF and CR, wherever the pieces happen to end. */
export function lineSplitter(onLine: (text: string, line: number) => void): TextSink {
  let rest = "";
  let endedInReturn = false;
  let line = 1;
  return (piece) => {
    if (piece === undefined) return onLine(rest, line);
    if (piece === "") return;
    const text = endedInReturn && piece.startsWith("\n") ? piece.slice(1) : piece;
    endedInReturn = piece.endsWith("\r");
    const lines = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
    lines[0] = rest + lines[0];
    if (lines[0].length > maxRowLength) throw lineError("too-large", line, "the line is past the limit of 1 MiB");
    rest = lines[lines.length - 1];
    for (let index = 0; index < lines.length - 1; index++) onLine(lines[index], line++);
  };
}
