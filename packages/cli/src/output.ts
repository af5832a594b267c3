import { QueuewiseError } from "@queuewise/core";
import { printable, toCsv, toText, type Report } from "@queuewise/report";
import { Option, type Command } from "commander";
import { resolve } from "node:path";
import { exitCodes } from "./exit-codes.js";
import { checkWritable, writeWhole } from "./files/write-whole.js";
import type { Invocation } from "./invocation.js";

export interface OutputFlags {
  json?: boolean;
  csv?: boolean;
  html?: string;
  output?: string;
}

/** Fields for the JSON, beside the result's. */
export interface Extra {
  trace?: { bound: Report["traceBound"] };
}

export function addOutputFileFlag(command: Command): Command {
  return command.option("-o, --output <file>", "write to this file and not to standard output");
}

export function addOutputFlags(command: Command): Command {
  command
    .option("--json", "print the whole result as JSON")
    .addOption(new Option("--csv", "print the main table as CSV").conflicts("json"))
    .option("--html <file>", "also write a self-contained page with charts");
  return addOutputFileFlag(command);
}

/** Call this once the inputs are open and before the work starts. */
export function checkOutputs({ html, output = "-" }: OutputFlags, { inputs }: Invocation): void {
  if (html !== undefined && output !== "-" && resolve(html) === resolve(output)) {
    throw new QueuewiseError("file", `--html and --output both name ${output}`, { received: output });
  }
  for (const path of [html ?? "-", output]) if (path !== "-") checkWritable(path, inputs);
}

export function write(text: string, path: string | undefined, { terminal, inputs }: Invocation): void {
  if (path === undefined || path === "-") terminal.stdout(text);
  else writeWhole(path, text, inputs);
}

/** Says on standard error what output for programs has no room for. */
export function warn(notes: readonly string[] | undefined, { terminal }: Invocation): void {
  for (const note of notes ?? []) terminal.stderr(`queuewise: ${printable(note)}\n`);
}

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).split("\n").map(printable).join("\n")}\n`;
}

/**
 * Writes the report as the flags ask, and sets the exit code from its status.
 */
export async function show(
  subject: Report,
  flags: OutputFlags,
  invocation: Invocation,
  extra: Extra = {},
): Promise<void> {
  const report = { ...subject, traceBound: extra.trace?.bound };
  if (report.result.status !== "ok") invocation.exitCode = exitCodes.unsolved;
  if (flags.html !== undefined) {
    const { toHtml } = await import("@queuewise/report/html");
    write(await toHtml(report, { signal: invocation.terminal.signal }), flags.html, invocation);
    if (flags.html === "-" && flags.output === undefined) return;
  }
  if (flags.json || flags.csv) warn(report.notes, invocation);
  const text = flags.json
    ? toJson({ ...report.result, ...extra })
    : flags.csv
      ? toCsv(report)
      : toText(report, { width: invocation.terminal.width });
  write(text, flags.output, invocation);
}
