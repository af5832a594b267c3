import { QueuewiseError } from "@queuewise/core";
import type { StaffingTerms } from "@queuewise/report";
import { readIntervalTable, type IntervalTableOptions } from "@queuewise/workloads";
import { InvalidArgumentError, type Command } from "commander";
import { inFile } from "../files/file-error.js";
import { quantity } from "../flags.js";
import type { Invocation } from "../invocation.js";
import { addOutputFlags, checkOutputs, show, type OutputFlags } from "../output.js";
import { staffIntervals } from "../staff-intervals.js";
import { tableOptions } from "../traces/table-flags.js";

interface Flags extends IntervalTableOptions, OutputFlags {
  targetWait?: number;
  serviceLevel?: number;
  maxWait?: number;
  maxOccupancy?: number;
  maxAbandon?: number;
  patience?: number;
  shrinkage?: number;
}

function within(read: (text: string) => number, isAllowed: (value: number) => boolean, range: string): typeof read {
  return (text) => {
    if (isAllowed(read(text))) return read(text);
    throw new InvalidArgumentError(`It must be ${range}.`);
  };
}

function termsOf(flags: Flags): StaffingTerms {
  const { targetWait, serviceLevel, maxWait, maxOccupancy, maxAbandon, patience, shrinkage } = flags;
  const refuse = (message: string): never => {
    throw new QueuewiseError("missing-field", message);
  };
  if ((serviceLevel ?? maxWait ?? maxOccupancy ?? maxAbandon) === undefined) {
    refuse("staff needs a target, such as --target-wait 20s --service-level 80%");
  }
  if (serviceLevel !== undefined && targetWait === undefined)
    refuse("--service-level needs --target-wait, such as 20s");
  if (maxAbandon !== undefined && patience === undefined) refuse("--max-abandon needs --patience, such as 2min");
  const renamed = { maxUtilization: maxOccupancy, maxAbandonProbability: maxAbandon, meanPatience: patience };
  const terms = Object.entries({ targetWait, serviceLevel, maxWait, shrinkage, ...renamed });
  return Object.fromEntries(terms.filter(([, value]) => value !== undefined));
}

function addFlags(command: Command): void {
  const time = quantity("time");
  const length = within(time, (value) => value > 0, "a time above 0");
  const share = within(quantity("fraction"), (value) => value <= 1, "at most 100%, written as 80% or 0.8");
  const loss = within(quantity("fraction"), (value) => value < 1, "below 100%, written as 30% or 0.3");
  addOutputFlags(command)
    .optionsGroup("Targets, all of which must hold:")
    .option("--target-wait <time>", "the wait at which the service level is taken, such as 20s", time)
    .option("--service-level <share>", "the share of calls to answer within it, such as 80%", share)
    .option("--max-wait <time>", "the longest mean wait", time)
    .option("--max-occupancy <share>", "the highest occupancy", share)
    .option("--max-abandon <share>", "the largest share of callers that may hang up", share)
    .optionsGroup("Callers and agents:")
    .option("--patience <time>", "the mean time after which a waiting caller hangs up", length)
    .option("--shrinkage <share>", "the share of scheduled time lost to breaks and absence", loss)
    .optionsGroup("The table:")
    .option("--interval <time>", "the length of an interval (default: from the timestamps)", length)
    .option("--handle-time <time>", "the mean handle time, for intervals that have none", length)
    .option("--time-column <name>", "the column with each interval's start")
    .option("--volume-column <name>", "the column with its calls")
    .option("--handle-time-column <name>", "the column with its mean handle time")
    .option("--encoding <name>", "the text's encoding, where it is not UTF-8, UTF-16 or Windows-1252");
  for (const option of tableOptions()) command.addOption(option);
}

export function addStaff(program: Command, invocation: Invocation): void {
  const command = program
    .command("staff")
    .description("find the agents that each interval of a table of calls needs")
    .argument("<table>", "volumes and handle times by interval, as CSV, or - for standard input");
  addFlags(command);
  command.action(async (path: string, flags: Flags) => {
    const terms = termsOf(flags);
    const source = invocation.inputs.open(path);
    checkOutputs(flags, invocation);
    const located = (error: unknown): never => {
      throw inFile(path, error);
    };
    const table = await readIntervalTable(source, flags).catch(located);
    const result = await staffIntervals(table, terms, invocation.terminal).catch(located);
    await show({ type: "staffing-table", terms, result, notes: table.notes }, flags, invocation);
  });
}
