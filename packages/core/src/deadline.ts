import { checkPositive } from "./number-guards.js";
import type { SearchOptions, StopReason } from "./search-options.js";

/** The clock of one search. */
export interface Deadline {
  /** Why the search must stop now, if it must. */
  stopReason(): StopReason | undefined;
  /** The seconds left, which are Infinity without a limit. */
  secondsLeft(): number;
}

/**
 * Starts the clock of a search.
 *
 * @param defaultLimit - The seconds allowed where the options give no `timeLimit`.
 */
export function startDeadline({ timeLimit, signal }: SearchOptions, defaultLimit = Infinity): Deadline {
  const seconds = timeLimit === undefined ? defaultLimit : checkPositive(timeLimit, ["timeLimit"]);
  const end = performance.now() + seconds * 1000;
  const secondsLeft = (): number => Math.max(0, (end - performance.now()) / 1000);
  return {
    secondsLeft,
    stopReason: () => (signal?.aborted ? "aborted" : secondsLeft() === 0 ? "time-limit" : undefined),
  };
}
