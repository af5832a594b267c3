import { QueuewiseError } from "@queuewise/core";
import {
  amountReader,
  cellError,
  countReader,
  isBlank,
  timeUnitOf,
  type CellReader,
  type Convert,
} from "../table/cells.js";
import { chosenColumn, findColumn, keyOf, missingColumn, namedColumn, namesOf, type Column } from "../table/columns.js";
import { openTable, type OpenText, type Sheet } from "../table/table.js";
import { bytesIn, converted, secondsIn, sizeOf } from "../table/units.js";
import { counted } from "../words.js";
import { singleRun, type Demand, type Log, type Resource } from "./log.js";
import { hasSuffixes, isLabel } from "./node-list.js";
import type { TraceOptions } from "./options.js";
import { runTimeFromDuration, runTimeFromEnds, type RunTime } from "./run-times.js";

const durationKeys = ["duration", "runtime", "elapsed", "elapsedtime", "executiontime", "exectime", "meanduration"];
const startKeys = ["scheduledtime", "starttime", "start", "startedat", "started", "starttimestamp", "begin"];
const endKeys = [
  ...["deletiontime", "endtime", "end", "endedat", "ended", "endtimestamp", "stoptime", "stop"],
  ...["finishtime", "finish", "finishedat", "finished", "completiontime", "completedat"],
];
const idKeys = ["name", "jobid", "id", "job", "jobname", "pod", "task"];

function runTimeOf(sheet: Sheet, options: TraceOptions): RunTime {
  const { columns } = sheet;
  const { durationColumn, startColumn, endColumn, timeUnit } = options;
  const usual = (startColumn ?? endColumn) === undefined ? durationKeys : [];
  const duration = chosenColumn(columns, "--duration-column", durationColumn, usual, secondsIn);
  if (duration) return runTimeFromDuration(sheet, duration, timeUnitOf(duration, timeUnit));
  const start = chosenColumn(columns, "--start-column", startColumn, startKeys, secondsIn);
  const end = chosenColumn(columns, "--end-column", endColumn, endKeys, secondsIn);
  if (start && end) return runTimeFromEnds(sheet, start, end, timeUnit);
  const lack = start ? "no end times" : end ? "no start times" : "no times";
  const wayOut = "name a column with --duration-column, or two with --start-column and --end-column";
  throw missingColumn(columns, `the trace has ${lack}, so it does not say how long its jobs ran; ${wayOut}`);
}

/** Into a unit of size `to`, from bare numbers of size `bare`. */
function into(to: number, bare: number): Convert {
  return (value, suffix) => {
    const size = suffix === "" ? bare : sizeOf(suffix);
    return size && converted(value, size, to);
  };
}

/** The size of a column's unit in the model and of the trace's bare numbers. */
function unitsOf(resource: Resource, column: Column, sheet: Sheet, isNamed: boolean): [model: number, trace: number] {
  const ours = sizeOf(resource.column.unit) ?? (resource.hasSuffixes ? 1 : undefined);
  const theirs = sizeOf(column.unit) ?? (hasSuffixes(sheet.sample, column) ? 1 : undefined);
  const isInBytes = bytesIn(resource.column.unit || column.unit) !== undefined;
  if (!isInBytes || (ours !== undefined && theirs !== undefined)) return [ours ?? 1, theirs ?? 1];
  if (isNamed) return [ours ?? theirs ?? 1, theirs ?? ours ?? 1];
  const [name, other] = [resource.column.name, column.name];
  const message =
    `the cluster's ${name} and the trace's ${other} may be in different units; ` +
    `write the unit in both, or give --demand ${name}=${other} if they are the same`;
  throw new QueuewiseError("ambiguous", message, { received: name });
}

/** Alibaba's pods need `gpu_milli` thousandths of each of `num_gpu` GPUs. */
function alibabaGpus(sheet: Sheet, { column }: Resource): CellReader | undefined {
  const [count, part] = [["numgpu"], ["gpumilli"]].map((keys) => findColumn(sheet.columns, keys));
  if (!count || !/^(?:num)?gpus?$/.test(column.stem)) return undefined;
  const [readCount, readPart] = [countReader(sheet, count), part && countReader(sheet, part)];
  const unit = sizeOf(column.unit) ?? 1;
  return (row) => {
    const [gpus, thousandths] = [readCount(row), readPart ? readPart(row) : 1000];
    if (gpus === 0 || row.cells[count.index] === "") return 0;
    return gpus === undefined || thousandths === undefined ? undefined : (gpus * thousandths) / (1000 * unit);
  };
}

/**
 * Opens a table with a job in each row.
 *
 * @param resourceKeys - The keys of the cluster's columns, which help to find the header.
 */
export function openCsvLog(text: OpenText, resourceKeys: readonly string[], options: TraceOptions): Log {
  const { durationColumn, startColumn, endColumn, demand = {} } = options;
  const named = [durationColumn, startColumn, endColumn, ...Object.values(demand)].map((name = "") => keyOf(name));
  const known = [durationKeys, startKeys, endKeys, idKeys, resourceKeys, named].flat().filter((key) => key !== "");
  const table = openTable(text, known, options);
  const { columns } = table;
  const runTime = runTimeOf(table, options);
  const countColumn = columns.find(({ key }) => key === "count" && !named.includes(key));
  const readCount = countColumn && countReader(table, countColumn);
  const blanks = new Map<string, number>();

  function demandFor(resource: Resource): Demand | undefined {
    const { key, stem } = resource.column;
    const name = Object.entries(demand).find(([one]) => [key, stem].includes(keyOf(one)))?.[1];
    const gpus = name === undefined ? alibabaGpus(table, resource) : undefined;
    const size = sizeOf(resource.column.unit) ?? 1;
    if (gpus) return { read: gpus, capacity: into(size, size), unit: size };
    const column =
      name === undefined ? findColumn(columns, [key, stem], sizeOf) : namedColumn(columns, "--demand", name);
    if (!column || (name === undefined && isLabel(column))) return undefined;
    const [unit, bare] = unitsOf(resource, column, table, name !== undefined);
    const readAmount = amountReader(table, column, into(unit, bare));
    const read: CellReader = (row) => {
      const amount = readAmount(row);
      if (amount !== undefined || !isBlank(row.cells[column.index])) return amount;
      blanks.set(column.name, (blanks.get(column.name) ?? 0) + 1);
      return 0;
    };
    return { read, capacity: into(unit, unit), unit };
  }

  return {
    columns,
    id: idKeys.flatMap((key) => columns.filter((column) => column.key === key))[0],
    read: (row, other) => table.read({ row, other }),
    run(row) {
      const run = singleRun(runTime(row));
      if (typeof run === "string" || !readCount) return run;
      const count = readCount(row);
      if (count === undefined) throw cellError(table, row, countColumn, "a number of jobs");
      return count === 0 ? "not-a-job" : { ...run, jobs: count, runs: count };
    },
    demand: demandFor,
    demandNames: namesOf(columns),
    notes: () => [
      ...(countColumn ? [`Each row stands for as many jobs as its ${countColumn.name} says.`] : []),
      ...[...blanks].map(([name, count]) => `In ${counted(count, "row")} ${name} is empty, and counts as 0.`),
    ],
  };
}
