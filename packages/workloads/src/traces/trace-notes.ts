import type { Shape } from "../shapes/shape.js";
import { counted, grouped } from "../words.js";
import type { JobCount } from "./count-jobs.js";
import { describeLeftOut } from "./left-out.js";
import type { SharedResource } from "./pair-resources.js";
import type { Pool } from "./pools.js";

export function rowsNote({ rows, leftOut }: JobCount): string {
  if (leftOut.length === 0)
    return rows === 1 ? "Used the trace's one row." : `Used all ${grouped(rows)} rows of the trace.`;
  const used = leftOut.reduce((rest, one) => rest - one.rows, rows);
  return `Used ${grouped(used)} of the trace's ${grouped(rows)} rows, and left out ${describeLeftOut(leftOut)}.`;
}

/** The most by which rounding has raised the work of any resource, as a share. */
export function addedWork(shapes: readonly Shape[], work: readonly number[]): number {
  const rounded = work.map((_, index) => shapes.reduce((total, { demand, time }) => total + demand[index] * time, 0));
  return Math.max(0, ...work.map((exact, index) => (exact > 0 ? rounded[index] / exact - 1 : 0)));
}

/** What the model's rate says about the trace's. */
export function boundNotes(spreadJobs: number, rounding: { limit: number; added: number } | undefined): string[] {
  const notes: string[] = [];
  if (spreadJobs > 0) {
    const jobs = counted(spreadJobs, "job over several nodes counts", "jobs over several nodes count");
    const bound = rounding ? "" : ", so the rate is an upper bound";
    notes.push(`${jobs} as one piece for each node. Pieces need not run at the same time here${bound}.`);
  }
  if (rounding) {
    const percent = Number((100 * rounding.added).toPrecision(2));
    const cost = percent < 0.01 ? "less than 0.01%" : `about ${grouped(percent)}% at most`;
    notes.push(
      `The trace has more than ${counted(rounding.limit, "shape")} of job, so demands are rounded up to a grid, ` +
        `which adds ${cost} to the work of a resource.`,
      spreadJobs > 0
        ? "Pieces raise the rate and rounding lowers it, so it is an estimate and no bound."
        : "The rate is therefore a safe lower bound, and the model's upper bounds do not hold for the trace.",
    );
  }
  return notes;
}

/** Demands that are nothing beside any machine are most likely in another unit. */
export function unitNotes(
  resources: readonly SharedResource[],
  pools: readonly Pool[],
  shapes: readonly Shape[],
): string[] {
  return resources.flatMap(({ column }, index) => {
    const demand = shapes.reduce((most, shape) => Math.max(most, shape.demand[index]), 0);
    const amount = Math.max(...pools.map(({ amounts }) => amounts[index]));
    if (demand === 0 || demand > amount * 1e-5) return [];
    return `No job needs more ${column.name} than ${demand}, of ${grouped(amount)} on a machine: are both in the same unit?`;
  });
}
