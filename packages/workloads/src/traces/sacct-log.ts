import { QueuewiseError } from "@queuewise/core";
import { findColumn, missingColumn, type Column } from "../table/columns.js";
import { openTable, type OpenText, type Sheet } from "../table/table.js";
import { batchDemand, batchName } from "./batch-resources.js";
import { singleRun, type Log } from "./log.js";
import type { TraceOptions } from "./options.js";
import { runTimeFromDuration, runTimeFromEnds, type RunTime } from "./run-times.js";
import { SacctDemands } from "./sacct-demands.js";

const readKeys = [
  ...["jobid", "jobidraw", "elapsed", "elapsedraw", "start", "end", "alloctres", "reqtres", "reqmem"],
  ...["alloccpus", "ncpus", "reqcpus", "allocnodes", "nnodes", "reqnodes"],
];
const freeTextKeys = ["jobname", "constraints", "comment", "admincomment", "submitline", "workdir"];
const command = "sacct --allusers --parsable2 --format JobID,Elapsed,AllocTRES";

function runTimeOf(sheet: Sheet): RunTime {
  const [elapsed, start, end] = [["elapsedraw", "elapsed"], ["start"], ["end"]].map((keys) =>
    findColumn(sheet.columns, keys),
  );
  if (elapsed) return runTimeFromDuration(sheet, elapsed, 1);
  if (start && end) return runTimeFromEnds(sheet, start, end, "s");
  throw missingColumn(sheet.columns, `the log has no times: it needs Elapsed, or Start and End, as from ${command}`);
}

/** `sacct` does not escape a `|` in free text. Which column holds it matters only if one that is read lies between. */
function freeTextOf(columns: readonly Column[], alsoRead: string | undefined): Column | undefined {
  const free = columns.filter(({ key }) => freeTextKeys.includes(key));
  const between =
    free.length > 1 ? columns.slice(columns.indexOf(free[0]), columns.indexOf(free[free.length - 1])) : [];
  return between.some(({ key }) => readKeys.includes(key)) || (free.length > 1 && alsoRead) ? undefined : free[0];
}

/** Opens the output of Slurm's `sacct`. */
export function openSacctLog(text: OpenText, options: TraceOptions): Log {
  if (/^-{3,}(?: -{3,})+ ?$/m.test(text.head.slice(0, 4096))) {
    throw new QueuewiseError("unsupported", `sacct cuts values short in columns of fixed width; run ${command}`);
  }
  const table = openTable(text, readKeys, options);
  const { columns } = table;
  const id = findColumn(columns, ["jobid", "jobidraw"]);
  const runTime = runTimeOf(table);
  const demands = new SacctDemands(table);
  const demandNames = demands.names();
  if (demandNames.length === 0) {
    throw missingColumn(columns, `the log has no resources: it needs AllocTRES or NCPUS, as from ${command}`);
  }
  const nodes = options.nodes === undefined ? undefined : demands.reader("node");
  return {
    columns,
    id,
    read: (row, other) => table.read({ row, other, freeText: freeTextOf(columns, options.match?.trace) }),
    run(row) {
      if (id && row.cells[id.index].includes(".")) return "part-of-job";
      const run = singleRun(runTime(row));
      if (nodes && typeof run !== "string") run.machines = Math.max(1, Math.round(nodes(row) ?? 1));
      return run;
    },
    demand({ column }) {
      const name = batchName(column);
      const read = demands.reader(name, name.includes("/") || demandNames.includes(name));
      return read && batchDemand(column, read);
    },
    demandNames,
    notes: () => [
      ...(id ? [] : ["With no JobID column, steps cannot be told from jobs: every row counts as a job."]),
      ...(options.nodes === undefined || nodes ? [] : ["With no NNodes column, every job counts as on one node."]),
    ],
  };
}
