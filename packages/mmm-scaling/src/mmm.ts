import { checkFiniteResult, checkWhole, valueError } from "@queuewise/core";
import { checkQueue, queueOf } from "./check-queue.js";
import { maxArrivalRate } from "./max-arrival-rate.js";
import { isStable } from "./queue.js";
import { overloaded, solution } from "./solution.js";
import { excess, infeasibility, readTargets, tie } from "./targets.js";
import type { MmmModel, MmmResult } from "./types.js";

/**
 * Solves an M/M/m queue exactly: Erlang C, or with a finite room or impatient jobs, Erlang B, M/M/m/K and Erlang A.
 * With targets, it also finds the greatest arrival rate that meets them.
 *
 * @example
 * ```js
 * import { solveMmm } from "@queuewise/mmm-scaling";
 *
 * const result = solveMmm({ arrivalRate: 40, meanService: 0.2, servers: 10, percentiles: [0.99], maxWait: 0.1 });
 * if (result.status === "ok") console.log(result.meanWait, result.percentiles, result.maxArrivalRate);
 * ```
 */
export function solveMmm(model: MmmModel): MmmResult {
  checkQueue(model, "servers");
  const { capacity } = model;
  const servers = model.servers === null ? Infinity : checkWhole(model.servers, 1, ["servers"]);
  if (capacity && capacity < servers) throw valueError(capacity, `at least the servers (${servers})`, ["capacity"]);
  const targets = readTargets(model);
  const queue = queueOf(model, servers);
  const result = isStable(queue) ? solution(model, queue) : overloaded(queue);
  if (targets.length === 0) return checkFiniteResult(result);
  return (
    infeasibility(targets, queueOf(model, servers, 0), "even with no load it is") ??
    checkFiniteResult({
      ...result,
      meetsTargets: excess(targets, queue, tie) <= 0,
      maxArrivalRate: maxArrivalRate(model, servers, targets),
    })
  );
}
