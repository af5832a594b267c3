import type { Job } from "../events/job.js";

/**
 * Servers with a discipline. A station puts jobs or a timer of its own on the calendar, with its index as their
 * `place`, and whoever runs the calendar hands each back when it is due.
 */
export interface Station {
  /** Takes a job whose `work` is set. */
  enter(job: Job): void;
  /** Returns the job whose service this event ends. */
  leave(event: Job): Job;
}
