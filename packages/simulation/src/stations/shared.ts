import type { Calendar } from "../events/calendar.js";
import { Heap } from "../events/heap.js";
import { Job } from "../events/job.js";
import type { Station } from "./station.js";

/**
 * Processor sharing. All jobs present gain service alike, so one running total tells when each will be done, and an
 * event costs O(log n).
 */
export class SharedStation implements Station {
  /** By the total at which they are done. */
  private readonly jobs = new Heap();
  private readonly timer = new Job();
  private attained = 0;
  private speedPerJob = 0;
  private changedAt = 0;

  /** @param speed - The station's whole speed with so many jobs present. */
  constructor(
    private readonly calendar: Calendar,
    place: number,
    private readonly speed: (jobs: number) => number,
  ) {
    this.timer.place = place;
  }

  enter(job: Job): void {
    this.attained += (this.calendar.now - this.changedAt) * this.speedPerJob;
    this.jobs.set(job, this.attained + job.work);
    this.reschedule();
  }

  leave(): Job {
    const job = this.jobs.remove(this.jobs.first);
    this.attained = this.jobs.size === 0 ? 0 : job.time;
    this.reschedule();
    return job;
  }

  private reschedule(): void {
    const { calendar, jobs } = this;
    this.changedAt = calendar.now;
    this.speedPerJob = jobs.size === 0 ? 0 : this.speed(jobs.size) / jobs.size;
    if (jobs.size > 0) calendar.schedule(this.timer, Math.max(0, jobs.first.time - this.attained) / this.speedPerJob);
  }
}
