import type { Progress } from "@queuewise/core";
import { onScopeDispose, shallowReactive } from "vue";
import type { Fault, Job, Send } from "../solver/protocol.js";
import { Runner } from "../solver/runner.js";

/** How the newest job stands. */
export interface JobState {
  phase: "idle" | "busy" | "cancelled";
  progress?: Progress;
  faults: Fault[];
}

export interface Jobs {
  state: JobState;
  run(job: Job, listen: Send): void;
  cancel(): void;
}

/** A worker that lives as long as the component, and the state of its work. */
export function useJobs(): Jobs {
  const runner = new Runner(() => new Worker(new URL("../solver/worker.ts", import.meta.url), { type: "module" }));
  const state = shallowReactive<JobState>({ phase: "idle", faults: [] });
  let newest: Job | undefined;
  onScopeDispose(() => runner.cancel());

  return {
    state,
    run(job, listen) {
      newest = job;
      Object.assign(state, { phase: "busy", progress: undefined });
      runner.run(job, (reply) => {
        listen(reply);
        if (job !== newest) return;
        if (reply.type === "progress") state.progress = reply.progress;
        else if (reply.type === "done") Object.assign(state, { phase: "idle", faults: reply.faults });
        else Object.assign(state, { progress: undefined, faults: [] });
      });
    },
    cancel() {
      runner.cancel();
      Object.assign(state, { phase: "cancelled", faults: [] });
    },
  };
}
