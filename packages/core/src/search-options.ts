/** How far a long search has come. */
export interface Progress {
  /** What is being done, in a few words. */
  stage: string;
  /** The best proven lower bound on the answer so far. */
  lower?: number;
  /** The best proven upper bound on the answer so far. */
  upper?: number;
  /** The share of the work that is done, from 0 to 1, where that is known. */
  done?: number;
}

/** Control over a long search. One that is stopped returns its best answer so far, and says that it was stopped. */
export interface SearchOptions {
  /** The most seconds to spend. */
  timeLimit?: number;
  /** Called between the steps of the search. */
  onProgress?: (progress: Progress) => void;
  /** The search stops soon after `aborted` turns true. An `AbortSignal` fits. */
  signal?: { readonly aborted: boolean };
}

/** Why a search ended before it was done. */
export type StopReason = "time-limit" | "aborted";
