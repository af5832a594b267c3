import { QueuewiseError, type SearchOptions } from "@queuewise/core";
import { checkModel, readModel, writeModel } from "@queuewise/models";
import { detectTraceFormat, readText, readTrace } from "@queuewise/workloads";
import type { Job, ModelSource, Send } from "./protocol.js";

type ReadJob = Extract<Job, { type: "read" }>;

/** Enough for the longest model file in UTF-16. */
const maxBytes = 32 * 1024 * 1024;

async function modelIn({ file, nodes, options }: ReadJob, search: SearchOptions, send: Send): Promise<ModelSource> {
  const { format, source } = await detectTraceFormat(file.stream(), { encoding: options.encoding });
  if (format ?? options.format) {
    send({ type: "trace-found" });
    const { onProgress } = search;
    const { model, notes } = await readTrace(source, { format, ...options, nodes: nodes?.stream(), onProgress });
    return { text: await writeModel(checkModel(model), { comments: [`From ${file.name}.`, ...notes] }), notes };
  }
  const text = await readText(source, { maxBytes });
  // YAML and JSON go to the editor as they are, with their comments and any errors.
  if (!text.trimStart().startsWith("<")) return { text: text.replace(/\r\n?/g, "\n") };
  const { model, vary } = await readModel(text);
  return { text: await writeModel(model, { comments: [`From ${file.name}.`] }), vary };
}

/** Sends the model that a file amounts to. An error names the file that it is in. */
export async function readFile(job: ReadJob, search: SearchOptions, send: Send): Promise<void> {
  try {
    send({ type: "model", source: await modelIn(job, search, send) });
  } catch (error) {
    if (!(error instanceof QueuewiseError)) throw error;
    const { name } = (error.path[0] === "nodes" && job.nodes) || job.file;
    throw new Error(`${name}: ${error.message}`, { cause: error });
  }
}
