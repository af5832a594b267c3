import type { ClosedPart } from "./closed-part.js";
import { findFixedPoint, type Linearization } from "./fixed-point.js";
import { sum } from "./network.js";
import type { Encounter } from "./queue.js";

/** A closed part with, for each queue, what a job finds there as a function of the closed jobs that it finds. */
export interface EstimatedPart extends ClosedPart {
  estimates: ((found: number) => Encounter)[];
}

/** By axis and then by queue. */
export type Grid = number[][];

export interface Estimate extends Linearization {
  throughputs: number[];
  stretches: Grid;
  lengths: Grid;
}

/** Near the mean, a job that finds n others is stretched by base + slope × n. */
interface Line {
  base: number;
  slope: number;
}

/** A line with the derivatives of its base and slope with respect to the mean. */
type MovingLine = Line & { change: Line };

/** What one class does while the queues' total lengths are held still. */
interface ClassEstimate {
  throughput: number;
  stretches: number[];
  lengths: number[];
  /** The derivative of each length with respect to its queue's total. */
  byTotal: number[];
  /** The derivative of each length with respect to the logarithm of the throughput. */
  byThroughput: number[];
  /** The same for all of the class's jobs. */
  growth: number;
}

/** Keeps logarithms finite where a queue length underflows. */
const least = 1e-300;

function lineAt(estimate: (found: number) => Encounter, mean: number): MovingLine {
  const [found, alone] = [Math.max(mean, 1e-6), estimate(0).stretch];
  const [below, line, above] = [1 - 1e-4, 1, 1 + 1e-4].map((factor): Line => {
    const { stretch } = estimate(found * factor);
    return { base: Math.min(alone, stretch), slope: Math.max(0, stretch - alone) / (found * factor) };
  });
  const width = found === mean ? found * 2e-4 : Infinity;
  return { ...line, change: { base: (above.base - below.base) / width, slope: (above.slope - below.slope) / width } };
}

/** One class, given each queue's total length. A job finds that total, plus the correction, less its own share. */
function solveClass(part: ClosedPart, axis: number, lines: MovingLine[], totals: number[]): ClassEstimate {
  const [population, delay] = [part.populations[axis], part.delays[axis]];
  const demands = part.queues.map((queue) => queue.demands[axis]);
  const crowded = lines.map(({ base, slope }, k) => base + slope * totals[k]);
  const reliefAt = (throughput: number): number[] =>
    lines.map(({ slope }, k) => 1 / (1 + (throughput * demands[k] * slope) / population));
  // The jobs that a throughput accounts for are concave in it, so Newton's method climbs to the root from 0.
  let [throughput, relief, growth] = [0, reliefAt(0), 0];
  for (let step = 0; step < 100; step++) {
    const round = relief.reduce((total, factor, k) => total + demands[k] * crowded[k] * factor, delay);
    growth = relief.reduce((total, factor, k) => total + demands[k] * crowded[k] * factor * factor, delay);
    const next = throughput + (population - throughput * round) / growth;
    if (!(next > throughput)) break;
    [throughput, relief] = [next, reliefAt(next)];
  }
  const stretches = crowded.map((stretch, k) => stretch * relief[k]);
  const lengths = stretches.map((stretch, k) => throughput * demands[k] * stretch);
  return {
    throughput,
    stretches,
    lengths,
    byTotal: lines.map(({ slope, change }, k) => {
      const found = totals[k] - lengths[k] / population;
      return throughput * demands[k] * relief[k] * (slope + change.base + change.slope * found);
    }),
    byThroughput: lengths.map((length, k) => length * relief[k]),
    growth: throughput * growth,
  };
}

/**
 * Schweitzer's fixed point: a job finds each queue as it is on average, less its own share.
 *
 * @param corrections - What Linearizer adds to the jobs found.
 * @param start - Each queue's total length to start from.
 */
export function solveSchweitzer(part: EstimatedPart, corrections: Grid, start: number[]): Estimate {
  const { populations } = part;
  const axes = [...populations.keys()].filter((axis) => populations[axis] > 0);
  const jobs = sum(populations);
  const shifts = start.map((_, k) => sum(axes.map((axis) => (corrections[axis][k] * populations[axis]) / jobs)));

  return findFixedPoint((totals): Estimate => {
    const lines = totals.map((total, k) => lineAt(part.estimates[k], total * (1 - 1 / jobs) + shifts[k]));
    const solved = axes.map((axis) =>
      solveClass(
        part,
        axis,
        lines,
        totals.map((total, k) => Math.max(0, total + corrections[axis][k])),
      ),
    );
    const values = totals.map((_, k) => Math.max(least, sum(solved.map(({ lengths }) => lengths[k]))));
    const byAxis = populations.map((_, axis) => solved[axes.indexOf(axis)] as ClassEstimate | undefined);
    return {
      values,
      diagonal: totals.map((total, k) => (sum(solved.map(({ byTotal }) => byTotal[k])) * total) / values[k]),
      columns: solved.map(({ byThroughput }) => byThroughput.map((change, k) => change / values[k])),
      rows: solved.map(({ byTotal, growth }) => byTotal.map((change, k) => (change * totals[k]) / growth)),
      throughputs: byAxis.map((one) => one?.throughput ?? 0),
      stretches: byAxis.map((one) => one?.stretches ?? totals.map(() => 0)),
      lengths: byAxis.map((one) => one?.lengths ?? totals.map(() => 0)),
    };
  }, start);
}
