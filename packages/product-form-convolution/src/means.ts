import { solveApproximately } from "./approximation.js";
import { closedPart, delayOf, queuesOf, type ClosedPart, type ClosedSolution } from "./closed-part.js";
import { solveByConvolution } from "./convolution.js";
import { checkWork } from "./limits.js";
import { solveByMva } from "./mva.js";
import { demandAt, sum, type Network } from "./network.js";
import { openEncounter } from "./open-queue.js";
import type { Encounter } from "./queue.js";
import type { Method } from "./read-questions.js";
import type { NetworkSolution } from "./result.js";

/** The figures from which all means follow by Little's law. */
export interface Means {
  method: NetworkSolution["method"];
  /** By class. */
  throughputs: number[];
  /** By centre and class. */
  encounters: Encounter[][];
}

function solveClosedPart(part: ClosedPart, network: Network, method: Method): [Means["method"], ClosedSolution] {
  if (part.queues.length === 0) {
    return [method === "exact" ? "closed-form" : method, { throughputs: [], encounters: [] }];
  }
  if (method !== "exact") return [method, solveApproximately(part, network.centers, method)];
  return part.queues.every(({ levels }) => levels === 1)
    ? ["mva", solveByMva(part)]
    : ["convolution", solveByConvolution(part)];
}

/** Solves a stable network. */
export function solveMeans(network: Network, asked: Method): Means {
  const { centers, classes } = network;
  const queues = queuesOf(network);
  // A class that never contends has no effect on the others, and stays out of the lattice.
  const contends = (index: number): boolean =>
    centers.some((center, k) => queues[k].levels < Infinity && demandAt(center, classes[index]) > 0);
  const part = closedPart(network, queues, contends);
  const places = new Map(part.queues.map(({ center }, place) => [center, place]));
  const openLevels = queues.map(({ levels }, center) => (levels === Infinity || places.has(center) ? 0 : levels));
  checkWork({ steps: 4 * sum(openLevels) }, "make the stations with the most servers delays");
  const [method, solution] = solveClosedPart(part, network, asked);

  const axes = new Map(part.classes.map((index, axis) => [index, axis]));
  const throughputs = classes.map(({ arrivalRate, population, meanThink }, index) => {
    const axis = axes.get(index);
    if (axis !== undefined) return solution.throughputs[axis];
    return arrivalRate ?? (population === 0 ? 0 : population / (meanThink + delayOf(network, queues, index)));
  });
  const encounters = queues.map((queue, center) => {
    const place = places.get(center);
    if (place !== undefined) return classes.map((_, index) => solution.encounters[place][axes.get(index) ?? axes.size]);
    const alike = queue.levels === Infinity ? { stretch: 1, busyTime: 0 } : openEncounter(queue);
    return classes.map(() => alike);
  });
  return { method, throughputs, encounters };
}

/** A class's time at all stations in one round. */
export function responseOf({ centers, classes }: Network, { encounters }: Means, index: number): number {
  return sum(centers.map((center, k) => demandAt(center, classes[index]) * encounters[k][index].stretch));
}
