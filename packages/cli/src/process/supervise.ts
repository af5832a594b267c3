import { Worker } from "node:worker_threads";
import { exitCodes } from "../exit-codes.js";
import type { WorkerData, WorkerMessage } from "./messages.js";
import { ProgressLine } from "./progress-line.js";
import { exitWith, textWidth } from "./streams.js";

/** How long a search gets after Ctrl-C to print its best answer. */
const graceMilliseconds = 5000;

/**
 * Runs the command in a worker thread. The solvers are synchronous, so only this way does the main thread stay free to
 * see Ctrl-C and to show progress.
 */
export function supervise(workerUrl: URL, args: string[]): void {
  const { stderr } = process;
  const interrupted = new Int32Array(new SharedArrayBuffer(4));
  const workerData: WorkerData = { args, interrupted, width: textWidth() };
  const worker = new Worker(workerUrl, { workerData, stdin: args.some((arg) => /(^|=)-$/.test(arg)) });
  const progressLine = new ProgressLine(stderr);
  let isTyping = false;

  const exit = (code: number): void => {
    progressLine.update(undefined);
    exitWith(interrupted[0] ? exitCodes.interrupted : code);
  };

  progressLine.update({ stage: "working" });
  worker.on("message", (message: WorkerMessage) => {
    if (message.type === "progress") progressLine.update(message.progress);
    else if (message.type === "exit") exit(message.code);
    else if (message.type === "stdin") {
      isTyping = process.stdin.isTTY;
      if (isTyping) progressLine.update(undefined);
      process.stdin.on("error", () => worker.stdin?.end()).once("end", () => (isTyping = false));
      if (worker.stdin) process.stdin.pipe(worker.stdin);
    } else {
      progressLine.update(undefined);
      process[message.type].write(message.text);
    }
  });

  worker.on("error", (error: NodeJS.ErrnoException) => {
    progressLine.update(undefined);
    const isMemory = error.code === "ERR_WORKER_OUT_OF_MEMORY";
    stderr.write(
      isMemory ? "queuewise: out of memory\n" : `queuewise: internal error; please report it\n${error.stack}\n`,
    );
    exit(isMemory ? exitCodes.badInput : exitCodes.internal);
  });

  process.on("SIGINT", () => {
    const giveUp = (): never => {
      progressLine.update(undefined);
      process.exit(exitCodes.interrupted);
    };
    if (Atomics.exchange(interrupted, 0, 1) === 1 || isTyping) giveUp();
    setTimeout(giveUp, graceMilliseconds);
  });
}
