/** A job, or a timer. One class serves every simulator, so that the heaps and lines see one shape of object. */
export class Job {
  /** Its key in a heap: when it is due. */
  time = NaN;
  /** Its index in that heap, and -1 in none. */
  slot = -1;
  /** The index of its class or source. */
  group = 0;
  /** The index of its station or machine, and -1 while it has none. */
  place = -1;
  /** In a network: the station that it is visiting, and how many more times in a row it will. */
  stop = -1;
  repeats = 0;
  /** When it arrived. */
  arrivedAt = NaN;
  /** The service that it needs in all. */
  work = NaN;
  /** The service that it still needs, where it can be interrupted. */
  remaining = NaN;
  /** Its neighbours in a line. */
  previous: Job | undefined = undefined;
  next: Job | undefined = undefined;
}

/** Jobs in order, any of which can leave at once. A job stands in one line at most. */
export class Line {
  first: Job | undefined = undefined;
  last: Job | undefined = undefined;
  length = 0;

  push(job: Job): void {
    this.link(this.last, job, undefined);
  }

  unshift(job: Job): void {
    this.link(undefined, job, this.first);
  }

  remove(job: Job): Job {
    if (job.previous) job.previous.next = job.next;
    else this.first = job.next;
    if (job.next) job.next.previous = job.previous;
    else this.last = job.previous;
    job.previous = job.next = undefined;
    this.length--;
    return job;
  }

  shift(): Job | undefined {
    return this.first && this.remove(this.first);
  }

  private link(previous: Job | undefined, job: Job, next: Job | undefined): void {
    job.previous = previous;
    job.next = next;
    if (previous) previous.next = job;
    else this.first = job;
    if (next) next.previous = job;
    else this.last = job;
    this.length++;
  }
}
