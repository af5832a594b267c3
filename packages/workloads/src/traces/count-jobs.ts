import type { SearchOptions } from "@queuewise/core";
import { homeOf } from "../shapes/shape.js";
import { ShapeTally } from "../shapes/tally.js";
import type { Row } from "../table/row.js";
import { grouped } from "../words.js";
import type { TraceLeftOut, TraceLeftOutReason } from "./left-out.js";
import type { Log } from "./log.js";
import type { SharedResource } from "./pair-resources.js";
import type { Placement } from "./placements.js";
import type { Pool } from "./pools.js";

/** What one pass over a trace finds. */
export interface JobCount {
  tally: ShapeTally;
  rows: number;
  jobs: number;
  /** The jobs that ran on several machines. */
  spreadJobs: number;
  /** Whether some job had more than one run. */
  hasPieces: boolean;
  /** For each resource, the sum of demand times duration, before any rounding. */
  work: number[];
  leftOut: TraceLeftOut[];
}

const rowsBetweenReports = 50_000;

/** An even part, rounded down so that three thirds still fit where the whole did. */
function partOf(amount: number, parts: number): number {
  const part = amount / parts;
  if (Number.isInteger(part)) return part;
  const rounded = Number(part.toPrecision(10));
  return rounded <= part * (1 + 1e-15) ? rounded : Number((part * (1 - 1e-9)).toPrecision(10));
}

/** Reads the whole trace. */
export async function countJobs(
  log: Log,
  cluster: { resources: readonly SharedResource[]; pools: readonly Pool[]; placementOf: (row: Row) => Placement },
  onProgress: SearchOptions["onProgress"],
): Promise<JobCount> {
  const { resources, pools, placementOf } = cluster;
  const [tally, work] = [new ShapeTally(pools), resources.map(() => 0)];
  const count: JobCount = { tally, rows: 0, jobs: 0, spreadJobs: 0, hasPieces: false, work, leftOut: [] };

  function add(row: Row): TraceLeftOutReason | undefined {
    const run = log.run(row);
    if (typeof run === "string") return run;
    const demand: number[] = [];
    for (const { read } of resources) {
      const amount = read(row);
      if (amount === undefined) return "unknown-demand";
      demand.push(run.machines === 1 ? amount : partOf(amount, run.machines));
    }
    if (demand.every((amount) => amount === 0)) return "no-demand";
    const runs = run.runs * run.machines;
    const shape = { demand, placement: placementOf(row), runs, time: runs * run.duration };
    if (homeOf(shape, pools) === undefined) return "fits-nowhere";
    for (let index = 0; index < demand.length; index++) work[index] += demand[index] * shape.time;
    tally.add(shape);
    count.jobs += run.jobs;
    if (run.machines > 1) count.spreadJobs += run.jobs;
    count.hasPieces ||= runs !== run.jobs;
    return undefined;
  }

  function record(row: Row, reason: TraceLeftOutReason | undefined): void {
    if (++count.rows % rowsBetweenReports === 0) onProgress?.({ stage: `read ${grouped(count.rows)} rows` });
    if (!reason) return;
    const earlier = count.leftOut.find((one) => one.reason === reason);
    if (earlier) return void earlier.rows++;
    const job = log.id && reason !== "not-a-job" ? row.cells[log.id.index].slice(0, 60) : "";
    count.leftOut.push({ reason, rows: 1, line: row.line, ...(job && { job }) });
  }

  await log.read(
    (row) => record(row, add(row)),
    (row) => record(row, "not-a-job"),
  );
  count.leftOut.sort((a, b) => b.rows - a.rows);
  return count;
}
