import type { Job } from "./job.js";

/** A binary heap of jobs by time, in which any job can be moved or removed in O(log n). */
export class Heap {
  private readonly jobs: Job[] = [];

  get size(): number {
    return this.jobs.length;
  }

  /** The earliest job. The heap must not be empty. */
  get first(): Job {
    return this.jobs[0];
  }

  /** Adds the job, or moves it if it is there already. */
  set(job: Job, time: number): void {
    job.time = time;
    this.settle(job, job.slot < 0 ? this.jobs.push(job) - 1 : job.slot);
  }

  /** Removes the job if it is there. */
  remove(job: Job): Job {
    if (job.slot < 0) return job;
    const last = this.jobs.pop() as Job;
    if (last !== job) this.settle(last, job.slot);
    job.slot = -1;
    return job;
  }

  /** Puts the job in the hole at `slot`, or as far up or down from it as its time requires. */
  private settle(job: Job, slot: number): void {
    const { jobs } = this;
    const { time } = job;
    for (let parent = (slot - 1) >> 1; slot > 0 && jobs[parent].time > time; parent = (slot - 1) >> 1) {
      (jobs[slot] = jobs[parent]).slot = slot;
      slot = parent;
    }
    for (let child = 2 * slot + 1; child < jobs.length; child = 2 * slot + 1) {
      if (child + 1 < jobs.length && jobs[child + 1].time < jobs[child].time) child++;
      if (jobs[child].time >= time) break;
      (jobs[slot] = jobs[child]).slot = slot;
      slot = child;
    }
    (jobs[slot] = job).slot = slot;
  }
}
