import { QueuewiseError } from "@queuewise/core";
import type { Fault } from "./protocol.js";

/** Each fault that an error stands for, as plain data. */
export function faultsOf(error: unknown): Fault[] {
  if (!(error instanceof QueuewiseError)) return [{ message: error instanceof Error ? error.message : String(error) }];
  return (error.errors ?? [error]).map(({ message, line, column }) => ({
    message: message.replace(/^line \d+(, column \d+)?: /, ""),
    line,
    column,
  }));
}
