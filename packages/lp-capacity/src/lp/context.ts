import type { Deadline, LpProblem, LpSolution, LpSolver, Progress } from "@queuewise/core";
import type { Fleet } from "../pools/fleet.js";

/** What every search of one call shares. */
export interface Context {
  fleet: Fleet;
  solver: LpSolver;
  deadline: Deadline;
  onProgress?: (progress: Progress) => void;
}

/** Whether the time is up or the caller has asked to stop. */
export function mustStop({ deadline }: Context): boolean {
  return deadline.stopReason() !== undefined;
}

/** Solves in slices of time, since a solver cannot see the caller's signal. They grow, in case it cannot resume. */
export function optimize(problem: LpProblem, context: Context): Extract<LpSolution, { status: "optimal" }> | undefined {
  for (let slice = 0.5; !mustStop(context); slice *= 1.2) {
    const solution = problem.solve({ timeLimit: Math.min(slice, context.deadline.secondsLeft()) });
    if (solution.status !== "time-limit") return solution.status === "optimal" ? solution : undefined;
  }
  return undefined;
}
