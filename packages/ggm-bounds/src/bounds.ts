import type { Standing } from "@queuewise/core";
import { neverWaits, type Queue } from "./queue.js";
import type { Bound, BoundName } from "./types.js";

/** A formula's numerator as a wait. Kleinrock's formulas share the factor ρ / 2λ(1 − ρ). */
function asWait({ meanService, servers, slack }: Queue, numerator: number): number {
  return numerator > 0 ? (numerator / (2 * slack)) * (meanService / servers) : 0;
}

/** The wait in (34) to (36): Kingman's bound for one server as fast as all together, and the heavy-traffic mean. */
export function heavyTrafficWait(queue: Queue): number {
  const { arrivalScv, serviceScv, utilization } = queue;
  return neverWaits(queue) ? 0 : asWait(queue, (arrivalScv && arrivalScv / utilization) + utilization * serviceScv);
}

/**
 * Every formula that applies to the queue and is finite there. One is called proven only if it holds for all gaps and
 * service times with these two moments, or for all that the model states them to be.
 */
export function listBounds(queue: Queue): Bound[] {
  const { servers, meanService, utilization, slack, arrivalScv, serviceScv, poissonArrivals, exponentialService } =
    queue;
  const bounds: Bound[] = [];
  const add = (name: BoundName, side: Bound["side"], wait: number, standing: Standing = "proven"): void => {
    const meanWait = neverWaits(queue) ? 0 : Math.max(0, wait);
    if (meanWait < Infinity) bounds.push({ name, side, standing, meanWait, meanResponse: meanWait + meanService });
  };
  const serviceTerm = utilization * serviceScv;
  // Daley's bound for a server that gets every m-th job. Sharing one queue can only shorten the mean wait.
  const cyclic = asWait(queue, (1 + slack) * arrivalScv + servers * serviceTerm);
  // These two are for one server as fast as all together.
  const constantArrivals = asWait(queue, serviceTerm - slack);
  const pollaczek = asWait(queue, utilization + serviceTerm);

  if (servers === 1) {
    add("kingman", "upper", heavyTrafficWait(queue));
    add("daley", "upper", cyclic);
    add("marchal", "lower", asWait(queue, serviceTerm - slack - 1));
    add("constant-arrivals", "lower", constantArrivals);
    if (arrivalScv === 1) add("pollaczek-khinchine", "value", pollaczek, poissonArrivals ? "exact" : "approximate");
    return bounds;
  }
  const kingman = heavyTrafficWait(queue);
  add("kingman-brumelle", "upper", kingman + asWait(queue, (servers - 1) * (serviceTerm + utilization)));
  add("cyclic", "upper", cyclic);
  // Brumelle proved it for exponential service. With constant service it follows from the cyclic bound.
  add("kingman-conjecture", "upper", kingman, exponentialService || serviceScv === 0 ? "proven" : "conjectured");
  const residualService = (meanService * (1 + serviceScv)) / 2;
  add("brumelle", "lower", (poissonArrivals ? pollaczek : constantArrivals) - residualService * (1 - 1 / servers));
  if (arrivalScv === 1 && serviceScv === 1) {
    add("erlang-c", "value", queue.markovWait, poissonArrivals && exponentialService ? "exact" : "approximate");
  }
  return bounds;
}
