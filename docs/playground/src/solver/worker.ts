import type { SolveOptions } from "@queuewise/models";
import highsAddress from "highs/runtime?url";
import { faultsOf } from "./faults.js";
import type { Job, Send } from "./protocol.js";
import { readFile } from "./read-file.js";
import { solveText } from "./solve-text.js";

const send: Send = (reply) => postMessage(reply);

/** The least milliseconds between two reports of progress. */
const progressGap = 100;
let lastProgress = -Infinity;

const options: SolveOptions = {
  locateFile: () => highsAddress,
  onProgress(progress) {
    if (performance.now() - lastProgress < progressGap) return;
    lastProgress = performance.now();
    send({ type: "progress", progress });
  },
};

addEventListener("message", async ({ data: job }: MessageEvent<Job>) => {
  try {
    await (job.type === "solve" ? solveText(job, options, send) : readFile(job, options, send));
    send({ type: "done", faults: [] });
  } catch (error) {
    send({ type: "done", faults: faultsOf(error) });
  }
});
