import type { Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { Fault } from "../solver/protocol.js";

/** A fault's mark: from its column to the end of that field, or its whole line where nothing stands there. */
export function diagnosticFor(text: Text, { message, line = 1, column = 1 }: Fault): Diagnostic {
  const row = text.line(Math.min(line, text.lines));
  const field = /^.[^,}#]*/.exec(row.text.slice(column - 1))?.[0].trimEnd();
  const from = field ? row.from + column - 1 : row.from;
  return { from, to: field ? from + field.length : row.to, severity: "error", message };
}
