import type { System } from "../system.js";
import { Sample } from "./sample.js";
import { elapsed, type Batch } from "./tally.js";

/** What a run has shown so far. */
export interface Assessment {
  sample: Sample;
  /** The widest relative half-width among the leading figures, and at most 1. */
  precision: number;
  /** Why the run has not settled, if it has not. */
  doubt: string | undefined;
}

/** The measured part of a run must last this many of the longest mean time: about one for each batch mean. */
const leastSpan = 30;

/** @param warmUp - The share of the batches to leave out. As a share it grows with the run, and so outlasts any start. */
export function assess(system: System, batches: readonly Batch[], warmUp: number): Assessment {
  const sample = new Sample(batches.slice(Math.ceil(batches.length * warmUp)));
  let precision = 0;
  let drifts = false;
  for (const ratio of system.leading) {
    const figure = sample.estimate(ratio);
    if (figure?.halfWidth === 0) continue;
    const relative = figure ? figure.halfWidth / Math.max(figure.estimate, ratio.negligible ?? 0) : 1;
    precision = Math.max(precision, Math.min(1, relative));
    // What is left of a figure that hardly varies is rounding error or a fixed cycle, which may well be correlated.
    drifts ||= relative > 1e-5 && sample.drifts(ratio);
  }
  const span = sample.total[elapsed] / system.meanTimes.reduce((most, time) => Math.max(most, time));
  const tooShort = `it measured only ${Number(span.toPrecision(2))} times the longest mean time in the model, and needs ${leastSpan}`;
  const doubt =
    span < leastSpan ? tooShort : (system.doubt?.(sample) ?? (drifts ? "its figures were still drifting" : undefined));
  return { sample, precision, doubt };
}
