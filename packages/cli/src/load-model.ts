import { checkModel, parseChange, readModel, setFields, type Model, type SweepAxis } from "@queuewise/models";
import { detectTraceFormat, readText } from "@queuewise/workloads";
import type { Command } from "commander";
import { inFile } from "./files/file-error.js";
import { collect } from "./flags.js";
import type { Invocation } from "./invocation.js";
import type { Extra } from "./output.js";
import { addTraceFlags, refuseTraceFlags, type TraceFlags } from "./traces/flags.js";
import { loadTrace } from "./traces/load-trace.js";

export interface ModelFlags extends TraceFlags {
  set?: string[];
  encoding?: string;
}

export interface LoadedModel {
  model: Model;
  /** The file's own what-if analysis. */
  vary?: SweepAxis[];
  /** What the reader should know about the input. */
  notes: string[];
  /** Fields for the JSON, beside the result's. */
  extra: Extra;
  /** Runs work on the model, and gives an error from it the file's name, line and column. */
  locating<Outcome>(work: () => Outcome | Promise<Outcome>): Promise<Outcome>;
}

/** Enough for the longest model file in UTF-16. */
const maxBytes = 32 * 1024 * 1024;

export function addModelFlags(command: Command): Command {
  command
    .argument("<file>", "a model (YAML, JSON, JMVA), a job trace (CSV, SWF, sacct), or - for standard input")
    .option("--set <path=value>", "change a field, such as servers=8 or web.share=2; may be repeated", collect)
    .option("--encoding <name>", "the text's encoding, where it is not UTF-8, UTF-16 or Windows-1252");
  return addTraceFlags(command);
}

/** Reads a model file or a trace, whatever its name, and applies `--set`. */
export async function loadModel(path: string, flags: ModelFlags, invocation: Invocation): Promise<LoadedModel> {
  const set = await Promise.all((flags.set ?? []).map(parseChange));
  let locate = async (error: unknown): Promise<unknown> => error;
  const locating: LoadedModel["locating"] = async (work) => {
    try {
      return await work();
    } catch (error) {
      throw inFile(path, await locate(error));
    }
  };

  const { format, source } = await locating(() =>
    detectTraceFormat(invocation.inputs.open(path), { encoding: flags.encoding }),
  );
  if (format) {
    const { model, notes, trace } = await loadTrace({ path, source, format }, flags, invocation);
    return { model: await locating(() => checkModel(setFields(model, set))), notes, extra: { trace }, locating };
  }
  const text = await locating(() => readText(source, { maxBytes }));
  const file = await locating(() => readModel(text, { set }));
  refuseTraceFlags(flags);
  locate = file.locate;
  return { model: file.model, vary: file.vary, notes: [], extra: {}, locating };
}
