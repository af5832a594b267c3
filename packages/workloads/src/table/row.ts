import { QueuewiseError, type ErrorCode } from "@queuewise/core";

/** A record of a table, with its cells trimmed. */
export interface Row {
  cells: string[];
  /** Where it starts in the file, from 1. */
  line: number;
}

/** The error for a fault at a line. */
export function lineError(code: ErrorCode, line: number, complaint: string, received?: unknown): QueuewiseError {
  return new QueuewiseError(code, `line ${line}: ${complaint}`, { line, received });
}
