import { parseQuantity, type Dimension, type SearchOptions } from "@queuewise/core";
import { InvalidArgumentError, type Command } from "commander";
import type { Terminal } from "./terminal.js";

/** Gathers the values of a flag that may be repeated. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

const examples: Record<Dimension, string> = {
  time: "a time such as 20s, 3min or 1.5h",
  rate: "a rate such as 5/s or 100/30min",
  fraction: "a share such as 80% or 0.8",
  amount: "an amount such as 8, 500m or 16Gi",
};

/** The reader of a flag whose value may carry a unit. Negative values are refused. */
export function quantity(dimension: Dimension): (text: string) => number {
  return (text) => {
    const value = parseQuantity(text, dimension);
    if (value !== undefined && value >= 0) return value;
    throw new InvalidArgumentError(`It must be ${examples[dimension]}.`);
  };
}

export interface SearchFlags {
  timeLimit?: number;
}

export function addSearchFlags(command: Command): Command {
  return command.option(
    "--time-limit <time>",
    "stop a long search after this time, and print the best so far",
    quantity("time"),
  );
}

/** Ties a search to the time limit, the progress line and Ctrl-C. */
export function searchOptions({ timeLimit }: SearchFlags, { signal, progress }: Terminal): SearchOptions {
  return { timeLimit, signal, onProgress: progress };
}
