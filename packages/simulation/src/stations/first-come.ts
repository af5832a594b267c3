import type { Calendar } from "../events/calendar.js";
import { Line, type Job } from "../events/job.js";
import type { Station } from "./station.js";

/** First come, first served. With infinitely many servers it is a plain delay. */
export class FirstComeStation implements Station {
  private readonly line = new Line();
  private busy = 0;

  constructor(
    private readonly calendar: Calendar,
    private readonly place: number,
    private readonly servers: number,
  ) {}

  enter(job: Job): void {
    job.place = this.place;
    if (this.busy === this.servers) return this.line.push(job);
    this.busy++;
    this.calendar.schedule(job, job.work);
  }

  leave(event: Job): Job {
    const next = this.line.shift();
    if (next) this.calendar.schedule(next, next.work);
    else this.busy--;
    return event;
  }
}
