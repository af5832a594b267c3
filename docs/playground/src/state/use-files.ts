import { ref, shallowReactive, type Ref } from "vue";
import { assignFiles, type ChosenFiles } from "../files/assign-files.js";
import { traceOptionsOf, type TraceFieldValues } from "../files/trace-fields.js";
import { faultsOf } from "../solver/faults.js";
import type { ModelSource } from "../solver/protocol.js";
import { useJobs, type JobState } from "./use-jobs.js";

export interface FilesState {
  /** The files being read. A trace stays, so that it can be read again for another cluster. */
  chosen: ChosenFiles & { isTrace?: boolean; isOpened?: boolean };
  fields: Ref<TraceFieldValues>;
  job: JobState;
  /** Takes picked or dropped files, and reads them. */
  add(files: readonly File[]): void;
  setNodes(nodes: File | undefined): void;
  read(): void;
  cancel(): void;
  close(): void;
}

export function useFiles(open: (source: ModelSource) => void): FilesState {
  const jobs = useJobs();
  const chosen = shallowReactive<FilesState["chosen"]>({});
  const fields = ref<TraceFieldValues>({});

  function fail(error: unknown): void {
    jobs.cancel();
    Object.assign(jobs.state, { phase: "idle", faults: faultsOf(error) });
  }

  function close(): void {
    jobs.cancel();
    Object.assign(chosen, { file: undefined, nodes: undefined, isTrace: false, isOpened: false });
    jobs.state.phase = "idle";
    fields.value = {};
  }

  function read(): void {
    const { file, nodes } = chosen;
    if (!file) return;
    jobs.state.faults = [];
    try {
      jobs.run({ type: "read", file, nodes, options: traceOptionsOf(fields.value) }, (reply) => {
        if (file !== chosen.file || nodes !== chosen.nodes) return;
        if (reply.type === "trace-found") chosen.isTrace = true;
        if (reply.type !== "model") return;
        open(reply.source);
        chosen.isOpened = true;
        if (!chosen.isTrace) close();
      });
    } catch (error) {
      fail(error);
    }
  }

  function setNodes(nodes: File | undefined): void {
    chosen.nodes = nodes;
    // Both describe the cluster, and the newer one counts.
    if (nodes) delete fields.value.resources;
    read();
  }

  function add(files: readonly File[]): void {
    try {
      const { file, nodes } = assignFiles(files, chosen);
      if (file !== chosen.file) close();
      chosen.file = file;
      setNodes(nodes);
    } catch (error) {
      fail(error);
    }
  }

  return { chosen, fields, job: jobs.state, add, setNodes, read, cancel: jobs.cancel, close };
}
