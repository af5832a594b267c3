import { openEncounter } from "./open-queue.js";
import { spareSpeed, type Encounter, type Queue } from "./queue.js";

/**
 * Estimates what a job finds at a queue from the mean number of closed jobs that it finds. They are taken to be spread
 * as if they came in a Poisson stream of whatever rate gives that mean. For one server this is exact.
 */
export function estimateEncounter(queue: Queue, found: number): Encounter {
  const spare = spareSpeed(queue);
  if (queue.levels === 1) return { stretch: (1 + found) / spare, busyTime: 1 / queue.speed(1) };
  let encounter = openEncounter(queue);
  if (found === 0) return encounter;
  // The unknown is the logarithm of the stream's load over the speed that it leaves. It rises with the mean.
  const missAt = (logOdds: number): number => {
    const load = spare / (1 + Math.exp(-logOdds));
    encounter = openEncounter(queue, queue.openLoad + load, spare / (1 + Math.exp(logOdds)));
    return Math.log((load * encounter.stretch) / found);
  };
  // Secant steps, with bisection where one would leave the bracket.
  let [low, high] = [-700, 100];
  let [point, slope] = [Math.max(low, Math.log(found / (spare * encounter.stretch))), 1];
  let miss = missAt(point);
  for (let step = 0; step < 100 && Math.abs(miss) > 1e-15 && high - low > 1e-14; step++) {
    if (miss < 0) low = point;
    else high = point;
    const secant = point - miss / slope;
    if (secant === point) break;
    const next = secant > low && secant < high ? secant : (low + high) / 2;
    const nextMiss = missAt(next);
    [slope, point, miss] = [(nextMiss - miss) / (next - point), next, nextMiss];
  }
  return encounter;
}

/**
 * The same for a queue that slows down under load. No Poisson stream can pass its final speed, though closed jobs can,
 * so the stretch is read off its speeds at the mean.
 */
export function interpolateEncounter(queue: Queue, found: number): Encounter {
  const [jobs, part] = [Math.floor(found) + 1, found % 1];
  const busyTime = (1 - part) / queue.speed(jobs) + part / queue.speed(jobs + 1);
  return { stretch: (1 + found) * busyTime, busyTime };
}
