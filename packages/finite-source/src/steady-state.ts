import { solveQueueOrders } from "./fcfs/solve.js";
import { solveProductForm } from "./product-form/solve.js";
import { populationOf, type SteadyState, type System } from "./system.js";

/** Whether jobs outnumber servers. */
export function isContended({ groups, servers }: System): boolean {
  return populationOf(groups) > servers;
}

/** Whether a queue's order would change the measures, so that the product form does not hold. */
function orderMatters({ groups, discipline, loss }: System): boolean {
  return discipline === "fcfs" && !loss && groups.some((group) => group.meanService !== groups[0].meanService);
}

/** Solves a system by the cheapest method that is exact for it. */
export function steadyStateOf(system: System): SteadyState {
  return orderMatters(system) && isContended(system) ? solveQueueOrders(system) : solveProductForm(system);
}
