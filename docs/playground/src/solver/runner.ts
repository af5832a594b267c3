import type { Job, Reply, Send } from "./protocol.js";

/** How long a job may keep a newer one waiting, in milliseconds. A new worker has to load the solvers again. */
const patience = 700;

interface Order {
  job: Job;
  listen: Send;
}

/**
 * Runs one job at a time in a worker. Of the jobs that come meanwhile only the newest is kept. The solvers are
 * synchronous and hear no message while they run, so the way to stop one is to end its worker.
 */
export class Runner {
  readonly #startWorker: () => Worker;
  #worker?: Worker;
  #running?: Order;
  #waiting?: Order;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(startWorker: () => Worker) {
    this.#startWorker = startWorker;
  }

  run(job: Job, listen: Send): void {
    this.#waiting = { job, listen };
    if (!this.#running) return this.#startNext();
    this.#timer ??= setTimeout(() => {
      this.#endWorker();
      this.#startNext();
    }, patience);
  }

  /** Stops at once. No job that was given so far has any more replies. */
  cancel(): void {
    this.#endWorker();
    this.#waiting = undefined;
    this.#startNext();
  }

  #endWorker(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #startNext(): void {
    clearTimeout(this.#timer);
    [this.#running, this.#waiting, this.#timer] = [this.#waiting, undefined, undefined];
    if (this.#running) (this.#worker ??= this.#connect()).postMessage(this.#running.job);
  }

  #connect(): Worker {
    const worker = this.#startWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (worker === this.#worker) this.#receive(data);
    };
    worker.onerror = ({ message = "it could not be loaded" }) => {
      if (worker !== this.#worker) return;
      this.#endWorker();
      this.#receive({ type: "done", faults: [{ message: `The solver stopped: ${message}.` }] });
    };
    return worker;
  }

  #receive(reply: Reply): void {
    const order = this.#running;
    if (reply.type === "done") this.#startNext();
    order?.listen(reply);
  }
}
