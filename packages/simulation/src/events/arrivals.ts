import type { Setup } from "../setup.js";
import type { Calendar } from "./calendar.js";
import { Job } from "./job.js";

/** The `place` of the timer that announces an arrival. */
export const outside = -2;

/** A renewal stream of arrivals for each class. */
export class Arrivals {
  private readonly gaps: (() => number)[];

  /** @param rates - By class. A class with a rate of 0 has no stream. */
  constructor(
    private readonly calendar: Calendar,
    private readonly rates: readonly number[],
    { times, source }: Setup,
  ) {
    this.gaps = rates.map((_, group) => times("arrival", group));
    rates.forEach((rate, group) => {
      // A random phase, so that constant streams don't arrive in step.
      if (rate > 0) calendar.schedule(Object.assign(new Job(), { group, place: outside }), source() / rate);
    });
  }

  /** Sets a timer that has gone off for its stream's next arrival. */
  renew(timer: Job): void {
    this.calendar.schedule(timer, this.gaps[timer.group]() / this.rates[timer.group]);
  }
}
