import type { Machine } from "./machine.js";
import { copiesIn, roomAfter, roomAfterSegments, toSpace, type Space } from "./space.js";

/** A combination in the making: its last class, and what it leaves. */
interface Step {
  index: number;
  /** The room before this class's jobs, but after its segments. */
  before: number[];
  room: number[];
  held: number[];
}

const start = ({ capacity }: Space): Step => ({ index: -1, before: capacity, room: capacity, held: [] });

/** The step that adds the first job of a class, if it fits. */
function extend(space: Space, { room, held }: Step, index: number): Step | undefined {
  const demand = space.demands[index];
  if (copiesIn(room, demand) < 1) return undefined;
  const needed = space.segmentsOf[index].filter((segment) => !held.includes(segment));
  const before = roomAfterSegments(space, room, needed);
  if (copiesIn(before, demand) < 1) return undefined;
  return { index, before, room: roomAfter(before, demand, 1), held: [...held, ...needed] };
}

/** Counts like an odometer. It yields the last step, while `counts` holds the combination. */
function* walk(space: Space, counts: number[]): Generator<Step> {
  const steps = [start(space)];
  for (let index = counts.length - 1; index >= 0; index--) {
    const last = steps[steps.length - 1];
    const isLast = last.index === index;
    const demand = space.demands[index];
    let next: Step | undefined;
    counts[index]++;
    if (!isLast) next = extend(space, last, index);
    else if (copiesIn(last.before, demand) >= counts[index]) {
      next = { ...last, room: roomAfter(last.before, demand, counts[index]) };
    }
    if (isLast) steps.pop();
    if (next) {
      steps.push(next);
      yield next;
      index = counts.length;
    } else counts[index] = 0;
  }
}

function* select(space: Space, keeps: (step: Step) => boolean): Generator<number[]> {
  const counts = space.demands.map(() => 0);
  for (const step of walk(space, counts)) if (keeps(step)) yield [...counts];
}

/**
 * Yields each combination that fits, as a count of jobs for each class, in lexicographic order. It is lazy, and leaves
 * out the empty combination.
 *
 * @example
 * ```js
 * import { enumerateCombinations } from "@queuewise/combinations";
 *
 * console.log([...enumerateCombinations({ resources: [0.3], demands: [[0.2], [0.1]] })]);
 * ```
 */
export function enumerateCombinations(machine: Machine): Generator<number[]> {
  return select(toSpace(machine), () => true);
}

/**
 * Yields each combination that has no room for another job. It is lazy, but passes through all the others.
 *
 * @example
 * ```js
 * import { maximalCombinations } from "@queuewise/combinations";
 *
 * console.log([...maximalCombinations({ resources: [8], demands: [[3], [2]] })]);
 * ```
 */
export function maximalCombinations(machine: Machine): Generator<number[]> {
  const space = toSpace(machine);
  return select(space, (step) => space.demands.every((_, index) => !extend(space, step, index)));
}
