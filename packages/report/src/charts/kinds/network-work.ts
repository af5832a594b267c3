import { QueuewiseError } from "@queuewise/core";
import type { Model } from "@queuewise/models";

export type Network = Model<"network">;

/** About a second or two of work. */
const mostSteps = 3e8;

/** The network without the questions that its model asks. */
export function bare({ kind, stations, processorPools, classes, method }: Network): Network {
  return {
    kind,
    method,
    stations,
    processorPools: processorPools?.map(({ name, processors }) => ({ name, processors })),
    classes: classes.map((one) => ({ ...one, maxResponse: undefined })),
  };
}

/** A rough count of the steps in one solution. An exact one cannot be interrupted, so it is judged beforehand. */
export function stepsOf({ stations, processorPools = [], classes, method = "exact" }: Network): number {
  const populations = classes.flatMap(({ population }) => population || []);
  const jobs = populations.reduce((total, one) => total + one, 0);
  const levels = [
    ...stations.map(({ servers, speeds }) => servers ?? speeds?.length ?? 1),
    ...processorPools.map(({ processors }) => processors),
  ].reduce((total, one) => total + (one < jobs ? one : 1), 4);
  const rounds = {
    exact: populations.reduce((size, one) => size * (one + 1), 2),
    schweitzer: 100,
    linearizer: 100 * (populations.length + 2),
  };
  // The floor keeps the tables of a small network with very many jobs within a few hundred megabytes.
  return rounds[method] * Math.max(50, populations.length * levels);
}

export function isAffordable(steps: number): boolean {
  return steps <= mostSteps;
}

export function checkAffordable(steps: number, { method = "exact" }: Network): void {
  if (isAffordable(steps)) return;
  const wayOut = method === "schweitzer" ? "" : '; with method "schweitzer" it is less';
  throw new QueuewiseError("too-large", `it is too much work for a network of this size${wayOut}`);
}
