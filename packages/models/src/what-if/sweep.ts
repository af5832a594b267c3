import { checkList, QueuewiseError, startDeadline, type StopReason } from "@queuewise/core";
import { restate } from "../faults.js";
import type { Result } from "../model.js";
import type { SolveOptions } from "../schema/kind.js";
import { solve } from "../solve.js";
import { checkPoints, type SweepAxis } from "./axis.js";
import { resolvePath } from "./resolve-path.js";
import { setFields, type FieldChange } from "./set-fields.js";

/** One solved point of a sweep. */
export interface SweepPoint {
  /** The value on each axis. */
  values: (number | string | null)[];
  /** The result there, which may be unstable or infeasible. */
  result: Result;
}

/** The results over a range or a grid. */
export interface SweepResult {
  /** Always `ok`: each point has a status of its own. */
  status: "ok";
  /** Each axis's name. */
  vary: string[];
  /** The points, with the last axis moving fastest. */
  points: SweepPoint[];
  /** Present where the sweep ended before its last point. */
  stopped?: StopReason;
}

/** The model at one point of a sweep, given the point's index on each axis. */
function modelAt(model: unknown, axes: readonly SweepAxis[], indices: readonly number[]): unknown {
  const changes = axes.flatMap(
    ({ name, values, changes }, axis): readonly FieldChange[] =>
      changes?.[indices[axis]] ?? [{ path: name, value: values[indices[axis]] }],
  );
  return setFields(model, changes);
}

function checkAxes(model: unknown, axes: readonly SweepAxis[]): void {
  if (checkList(axes, 1, ["vary"]).length > 2) {
    throw new QueuewiseError("invalid-value", `a sweep varies one or two fields, not ${axes.length}`, {
      path: ["vary"],
    });
  }
  checkPoints(
    axes.reduce((count, axis, index) => count * checkList(axis.values, 1, ["vary", index, "values"]).length, 1),
  );
  const [first, second] = axes.map(({ name, changes }) => {
    const path = changes?.[0][0]?.path ?? name;
    return JSON.stringify(typeof path === "string" ? resolvePath(model, path) : path);
  });
  if (first === second)
    throw new QueuewiseError("duplicate-name", `${axes[0].name} is varied twice`, { path: ["vary"] });
}

/**
 * Solves a model at each value of one field, or each pair of values of two. An unstable point does not end the sweep.
 * The time limit covers the whole sweep.
 *
 * @example
 * ```js
 * import { sweep } from "@queuewise/models";
 *
 * const model = { kind: "mmm", arrivalRate: 3, meanService: 1, servers: 4 };
 * const { points } = await sweep(model, [{ name: "servers", values: [3, 4, 5] }]);
 * console.log(points.map(({ result }) => result.status));
 * ```
 */
export async function sweep(
  model: unknown,
  axes: readonly SweepAxis[],
  options: SolveOptions = {},
): Promise<SweepResult> {
  checkAxes(model, axes);
  const grid = axes.reduce<number[][]>(
    (heads, { values }) => heads.flatMap((head) => values.map((_, index) => [...head, index])),
    [[]],
  );
  const deadline = startDeadline(options);
  const swept: SweepResult = { status: "ok", vary: axes.map(({ name }) => name), points: [] };
  for (const [done, indices] of grid.entries()) {
    const stopped = done > 0 && deadline.stopReason();
    if (stopped) return { ...swept, stopped };
    options.onProgress?.({ stage: `point ${done + 1} of ${grid.length}`, done: done / grid.length });
    const values = indices.map((index, axis) => axes[axis].values[index]);
    const timeLimit = options.timeLimit && Math.max(deadline.secondsLeft(), 1e-3);
    try {
      const result = await solve(modelAt(model, axes, indices), { ...options, timeLimit, onProgress: undefined });
      swept.points.push({ values, result });
    } catch (error) {
      if (!(error instanceof QueuewiseError)) throw error;
      const point = values.map((value, axis) => `${axes[axis].name}=${value}`).join(", ");
      throw restate(error, `at ${point}: ${error.message}`, { errors: undefined });
    }
  }
  return swept;
}
