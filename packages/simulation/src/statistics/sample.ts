import { elapsed, merge, read, type Batch, type Measure } from "./tally.js";

/** A simulated figure: its 95% confidence interval runs from `estimate - halfWidth` to `estimate + halfWidth`. */
export interface SimulatedFigure {
  /** The mean over the run, after the warm-up. */
  estimate: number;
  /** Half the width of the 95% confidence interval. */
  halfWidth: number;
}

/** Every figure is a long-run ratio of two measures. */
export interface Ratio {
  of: Measure;
  /** Simulated time, unless given. */
  per?: Measure;
  /** A factor on the ratio. */
  times?: number;
  /** What one occurrence adds to `of`, where it may be too rare to be seen at all. */
  occurrence?: number;
  /** A size below which the figure's precision is judged against this size and not against the figure. */
  negligible?: number;
}

const groupCount = 28;
/** The 97.5% point of Student's t with 27 degrees of freedom. */
const studentT = 2.0518305164802855;

const sumOfSquares = (values: readonly number[]): number => values.reduce((total, value) => total + value ** 2, 0);

/** The correlation between neighbours in a series whose mean is 0. */
function lagCorrelation(series: readonly number[]): number {
  const products = series.slice(1).reduce((total, value, index) => total + value * series[index], 0);
  return products === 0 ? 0 : products / sumOfSquares(series);
}

/** The part of a run that is measured, as batch means. It needs at least 28 batches. */
export class Sample {
  readonly total: Batch;
  private readonly groups: Batch[];

  constructor(private readonly batches: readonly Batch[]) {
    const edge = (group: number): number => Math.round((group * batches.length) / groupCount);
    this.groups = Array.from({ length: groupCount }, (_, group) => merge(batches.slice(edge(group), edge(group + 1))));
    this.total = merge(this.groups);
  }

  /** The ratio of the totals, with its interval by the delta method. Undefined where `per` never occurred. */
  estimate(ratio: Ratio): SimulatedFigure | undefined {
    const { of, per = elapsed, times = 1, occurrence = 0 } = ratio;
    const [top, bottom] = [read(of, this.total), read(per, this.total)];
    if (bottom === 0) return undefined;
    // The rule of three: what was never seen may still happen, at 95%, three times in such a run.
    if (top === 0) return { estimate: 0, halfWidth: ((3 * occurrence) / bottom) * times };
    const residuals = this.residuals(ratio, this.groups);
    // Batches that are too short resemble their neighbours, and their spread understates the error.
    const correlation = lagCorrelation(residuals);
    const widening = correlation > 0.35 ? (1 + correlation) / (1 - correlation) : 1;
    const error = Math.sqrt((sumOfSquares(residuals) * widening * groupCount) / (groupCount - 1));
    const estimate = (top / bottom) * times;
    return { estimate, halfWidth: studentT * error * Math.abs(estimate) };
  }

  /** As {@link estimate}, for a figure per unit of time, which always has one. */
  rate(of: Measure, times = 1, occurrence = 0): SimulatedFigure {
    return this.estimate({ of, times, occurrence }) as SimulatedFigure;
  }

  /** The busy share of so many servers. Work that is counted when it ends can overshoot 1 by chance. */
  utilization(work: Measure, servers = 1): SimulatedFigure {
    const { estimate, halfWidth } = this.rate(work, 1 / servers);
    return { estimate: Math.min(1, estimate), halfWidth };
  }

  /** Whether the ratio drifts or swings so slowly that the run has not seen its long-run value. */
  drifts(ratio: Ratio): boolean {
    return lagCorrelation(this.residuals(ratio, this.batches)) > 0.4;
  }

  /** As shares of the totals, so that their squares neither overflow nor vanish, whatever the model's units. */
  private residuals({ of, per = elapsed }: Ratio, batches: readonly Batch[]): number[] {
    const [top, bottom] = [read(of, this.total), read(per, this.total)];
    return batches.map((batch) => read(of, batch) / top - read(per, batch) / bottom);
  }
}
