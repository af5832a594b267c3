/** What the command line tells the benchmarks. */
export interface Context {
  /** The folder with Alibaba's GPU trace, where one was given. */
  traces?: string;
  /** An empty folder for generated input, which is removed afterwards. */
  scratch: string;
}

interface Described {
  name: string;
  /** The most that one run may take. */
  target?: { seconds?: number; megabytes?: number };
  /** Makes this a peer of an earlier benchmark in the suite. `leastRatio` is the target for this time over that one. */
  peerOf?: { name: string; leastRatio?: number };
  /** Why this cannot run here, if it cannot. */
  skip?: (context: Context) => string | undefined;
}

/** A call to time. It gets a process of its own, whose peak memory is the figure reported. */
export interface CallBenchmark<Answer = unknown> extends Described {
  /** Builds the input, untimed, and returns the call. */
  prepare(context: Context): (() => Answer | Promise<Answer>) | Promise<() => Answer | Promise<Answer>>;
  /** Throws unless the answer is right. It runs before anything is timed. */
  check(answer: Answer): void;
  /** How many of something one call does, to report a rate too. */
  count?: { unit: string; of(answer: Answer): number; leastPerSecond?: number };
}

/** A run of the `queuewise` command, timed as a whole process. */
export interface CommandBenchmark extends Described {
  /** Writes any input, untimed, and returns the command's arguments. */
  args(context: Context): string[] | Promise<string[]>;
  /** Throws unless the standard output is right. */
  check(output: string): void;
}

/** A program in another language, which times its own work so that its start-up does not count against it. */
export interface ProgramBenchmark extends Described {
  /** Runs it. The program prints the seconds that one run of the work took, and then its answer. */
  run(context: Context): string;
  /** Throws unless the answer is right. */
  check(answer: number): void;
}

/** Each file in suites/ exports a list of these as `benchmarks`. */
export type Benchmark = CallBenchmark | CommandBenchmark | ProgramBenchmark;

/** One benchmark's figures: the median of the runs, and the peak resident memory. */
export interface Measurement {
  seconds: number;
  /** Processor time, which other work on the machine disturbs less. */
  cpuSeconds?: number;
  megabytes?: number;
  perSecond?: number;
}

/** Infers the answer's type for `check`. */
export function call<Answer>(benchmark: CallBenchmark<Answer>): Benchmark {
  return benchmark;
}

/** Throws unless the two agree to a relative tolerance. */
export function assertClose(actual: number, expected: number, tolerance: number): void {
  if (!(Math.abs(actual - expected) <= tolerance * Math.abs(expected))) {
    throw new Error(`The answer is ${actual}, not ${expected}`);
  }
}

/** Throws unless the result's status is `ok`. */
export function assertOk<Result extends { status: string }>(
  result: Result,
): asserts result is Extract<Result, { status: "ok" }> {
  if (result.status !== "ok") throw new Error(`The status is ${result.status}`);
}
