import type { Progress } from "@queuewise/core";

/** What the worker is started with. */
export interface WorkerData {
  args: string[];
  width: number;
  /** Shared memory, whose one cell turns 1 on Ctrl-C. A busy thread can read it, while it could take no message. */
  interrupted: Int32Array;
}

/** What the worker asks of the main thread. */
export type WorkerMessage =
  | { type: "stdout" | "stderr"; text: string }
  | { type: "progress"; progress: Progress }
  | { type: "stdin" }
  | { type: "exit"; code: number };
