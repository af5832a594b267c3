import type { Calendar } from "../events/calendar.js";
import { Job } from "../events/job.js";
import type { Draw } from "../random/source.js";
import type { Station } from "./station.js";

/**
 * Bunday and Khorram's discipline: at each arrival and departure the servers go to jobs chosen at random. A job that
 * loses its server keeps the service that it has had.
 */
export class ReallocatingStation implements Station {
  /** Those in service come first. */
  private readonly jobs: Job[] = [];
  private readonly timer = new Job();
  private soonest = 0;
  private changedAt = 0;

  constructor(
    private readonly calendar: Calendar,
    place: number,
    private readonly servers: number,
    private readonly source: Draw,
  ) {
    this.timer.place = place;
  }

  enter(job: Job): void {
    this.serve();
    job.remaining = job.work;
    this.jobs.push(job);
    this.reallocate();
  }

  leave(): Job {
    this.serve();
    const job = this.jobs[this.soonest];
    this.jobs[this.soonest] = this.jobs[this.jobs.length - 1];
    this.jobs.pop();
    this.reallocate();
    return job;
  }

  private serve(): void {
    const { calendar, jobs } = this;
    const served = Math.min(jobs.length, this.servers);
    for (let index = 0; index < served; index++) jobs[index].remaining -= calendar.now - this.changedAt;
    this.changedAt = calendar.now;
    calendar.steps += served * (jobs.length > served ? 5 : 1);
  }

  private reallocate(): void {
    const { jobs, servers } = this;
    this.soonest = 0;
    for (let index = 0; index < Math.min(jobs.length, servers); index++) {
      if (jobs.length > servers) {
        const chosen = index + Math.floor(this.source() * (jobs.length - index));
        [jobs[index], jobs[chosen]] = [jobs[chosen], jobs[index]];
      }
      if (jobs[index].remaining < jobs[this.soonest].remaining) this.soonest = index;
    }
    if (jobs.length > 0) this.calendar.schedule(this.timer, Math.max(0, jobs[this.soonest].remaining));
  }
}
