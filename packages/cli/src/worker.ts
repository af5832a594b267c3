import { parentPort, workerData } from "node:worker_threads";
import type { WorkerData, WorkerMessage } from "./process/messages.js";
import { run } from "./run.js";

const { args, width, interrupted } = workerData as WorkerData;
const send = (message: WorkerMessage): void => parentPort?.postMessage(message);

const progressMilliseconds = 50;
let lastProgress = -Infinity;

const code = await run(args, {
  width,
  stdout: (text) => send({ type: "stdout", text }),
  stderr: (text) => send({ type: "stderr", text }),
  stdin() {
    send({ type: "stdin" });
    return process.stdin;
  },
  progress(progress) {
    if (performance.now() - lastProgress < progressMilliseconds) return;
    lastProgress = performance.now();
    send({ type: "progress", progress });
  },
  signal: {
    get aborted() {
      return Atomics.load(interrupted, 0) === 1;
    },
  },
});
send({ type: "exit", code });
