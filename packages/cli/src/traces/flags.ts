import { QueuewiseError } from "@queuewise/core";
import type { TraceFormat, TraceOptions } from "@queuewise/workloads";
import { InvalidArgumentError, Option, type Command } from "commander";
import { tableOptions } from "./table-flags.js";

export type TraceFlags = Omit<TraceOptions, "nodes" | "format" | "onProgress" | "maxBytes" | "encoding"> & {
  nodes?: string;
  traceFormat?: TraceFormat;
};

/** Reads `a=1,b=2`, and adds it to what the flag gave before. */
function pairs(example: string): (text: string, earlier?: Record<string, string>) => Record<string, string> {
  return (text, earlier = {}) => {
    const entries = new Map(Object.entries(earlier));
    for (const item of text.split(",")) {
      const [, name, value] = /^([^=]+)=([^=]+)$/.exec(item)?.map((part) => part.trim()) ?? [];
      if (!name || !value) throw new InvalidArgumentError(`It must be a list such as ${example}.`);
      if (entries.has(name)) throw new InvalidArgumentError(`It names ${name} twice.`);
      entries.set(name, value);
    }
    return Object.fromEntries(entries);
  };
}

function columnPair(text: string): TraceOptions["match"] {
  const [trace, nodes = trace, ...rest] = text.split("=");
  if (trace && nodes && rest.length === 0) return { trace, nodes };
  throw new InvalidArgumentError("It must be a column of both files, or two such as gpu_spec=model.");
}

function wholeNumber(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number above 0.");
}

function traceOptions(): Option[] {
  return [
    new Option("--nodes <file>", "the cluster's machines, as a table"),
    new Option("--resources <list>", "the cluster as one machine: cpu=4096,mem=16Ti")
      .argParser(pairs("cpu=4096,mem=16Ti"))
      .conflicts("nodes"),
    new Option("--duration-column <name>", "the column with each job's run time").conflicts([
      "startColumn",
      "endColumn",
    ]),
    new Option("--start-column <name>", "the column with each job's start"),
    new Option("--end-column <name>", "the column with each job's end"),
    new Option("--demand <list>", "resources and the trace's columns for them: cpu=cores,mem=ram").argParser(
      pairs("cpu=cores,mem=ram"),
    ),
    new Option("--match <column[=column]>", "tie jobs to machines by the trace's and the node list's column").argParser(
      columnPair,
    ),
    new Option("--ignore <columns>", "columns of both files that are no resources").argParser(
      (text, earlier: string[] = []) => [...earlier, ...text.split(",")],
    ),
    new Option("--max-classes <count>", "round demands up to this many shapes (default: 500, past 2000)").argParser(
      wholeNumber,
    ),
    new Option("--trace-format <name>", "the trace's format, where it is taken for another").choices([
      "csv",
      "swf",
      "sacct",
    ]),
    ...tableOptions(),
  ];
}

export function addTraceFlags(command: Command): Command {
  for (const option of traceOptions()) command.addOption(option.helpGroup("For a trace:"));
  return command;
}

/** Throws if a flag that only a trace can use was given with a model file. */
export function refuseTraceFlags(flags: TraceFlags): void {
  const given = traceOptions().find((option) => flags[option.attributeName() as keyof TraceFlags] !== undefined);
  if (given) throw new QueuewiseError("unsupported", `${given.long} goes with a job trace, and this file is a model`);
}
