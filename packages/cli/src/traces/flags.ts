import type { Command } from "commander";

export interface TraceFlags {
  nodes?: string;
  resources?: string;
}

export function addTraceFlags(command: Command): Command {
  return command
    .option("--nodes <file>", "the cluster's machines, for a trace")
    .option("--resources <list>", "the cluster as one machine, for a trace: cpu=4096,memory=16Ti");
}

/** Throws if a flag that only a trace can use was given with a model file. */
export function refuseTraceFlags(flags: TraceFlags): void {
  if (flags.nodes) throw new Error("--nodes goes with a trace");
}
