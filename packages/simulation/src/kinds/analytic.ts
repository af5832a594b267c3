import { QueuewiseError, type SearchOptions } from "@queuewise/core";

/** The solver's result, or undefined where the model is past its limits, which is where a simulation helps most. */
export function unlessTooLarge<Result>(solve: () => Result): Result | undefined {
  try {
    return solve();
  } catch (error) {
    // A class that is itself too large has not been checked, and so cannot be simulated either.
    if (error instanceof QueuewiseError && error.code === "too-large" && error.path[0] !== "classes") return undefined;
    throw error;
  }
}

/** What a solver takes of a simulation's options. */
export function searchOptionsOf({ timeLimit, signal, onProgress }: SearchOptions): SearchOptions {
  return { timeLimit, signal, onProgress };
}
