import { Histogram } from "./histogram.js";
import type { SimulatedFigure, Sample } from "./sample.js";
import type { Tally } from "./tally.js";

/** Gathers waits or responses: their mean, and the percentiles and tails that were asked for. */
export class TimeLaw {
  /** The counter of the times. */
  readonly count: number;
  /** The counter of their sum. */
  readonly total: number;
  private readonly tails: readonly number[];
  private readonly firstTail: number;
  private readonly histogram: Histogram | undefined;

  constructor(
    private readonly tally: Tally,
    typical: number,
    asked: { percentiles?: readonly number[]; tails?: readonly number[] },
  ) {
    this.tails = asked.tails ?? [];
    [this.count, this.total, this.firstTail] = [tally.counters(), tally.counters(), tally.counters(this.tails.length)];
    this.histogram = asked.percentiles?.length ? new Histogram(tally, typical) : undefined;
  }

  add(time: number): void {
    const { tally, tails } = this;
    tally.add(this.count, 1);
    tally.add(this.total, time);
    for (let index = 0; index < tails.length; index++) if (time > tails[index]) tally.add(this.firstTail + index, 1);
    this.histogram?.add(time);
  }

  percentile(sample: Sample, p: number): SimulatedFigure | undefined {
    return this.histogram?.percentile(sample, p);
  }

  tail(sample: Sample, index: number): SimulatedFigure | undefined {
    return sample.estimate({ of: this.firstTail + index, per: this.count, occurrence: 1 });
  }
}
