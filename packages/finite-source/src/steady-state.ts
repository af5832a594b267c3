import { solveMarkovChain } from "./chains/solve.js";
import { solveProductForm } from "./product-form/solve.js";
import { populationOf, type SteadyState, type System } from "./system.js";

/** Whether jobs outnumber servers. */
export function isContended({ groups, servers }: System): boolean {
  return populationOf(groups) > servers;
}

/** Whether the choice of who waits would change the measures, so that the product form does not hold. */
function disciplineMatters({ groups, discipline, loss }: System): boolean {
  return (
    discipline !== "processor-sharing" && !loss && groups.some((group) => group.meanService !== groups[0].meanService)
  );
}

/** Solves a system by the cheapest method that is exact for it. */
export function steadyStateOf(system: System): SteadyState {
  return disciplineMatters(system) && isContended(system) ? solveMarkovChain(system) : solveProductForm(system);
}
