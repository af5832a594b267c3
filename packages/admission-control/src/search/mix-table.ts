import type { TablePolicy } from "../policy.js";
import type { Mix } from "./best-mix.js";

function trimmed<Item>(items: Item[], isEmpty: (item: Item) => boolean): Item[] {
  return items.slice(0, items.findLastIndex((item) => !isEmpty(item)) + 1);
}

/** The one stationary policy with a mix's state-action frequencies. It refuses all in the states that it never visits. */
export function tableOf(mix: Mix): TablePolicy {
  const { grid } = mix[0].policy;
  const chance = (c: number, state: number): number => {
    let [visits, admissions] = [0, 0];
    for (const { policy, weight } of mix) {
      visits += weight * policy.probabilities[state];
      admissions += weight * policy.probabilities[state] * policy.admits[c][state];
    }
    return visits && admissions / visits;
  };
  const row = (c: number, i: number): number[] =>
    trimmed(
      Array.from({ length: grid.box[1] + 1 }, (_, j) => chance(c, grid.state(i, j))),
      (value) => value === 0,
    );
  const admit = grid.box.map((_, c) =>
    trimmed(
      Array.from({ length: grid.box[0] + 1 }, (_, i) => row(c, i)),
      (chances) => chances.length === 0,
    ),
  );
  return { type: "table", admit };
}

/** The share of the time that a class has as many jobs as the box allows. */
export function timeAtEdge(mix: Mix, c: number): number {
  let time = 0;
  for (const { policy, weight } of mix) {
    const { grid, probabilities } = policy;
    for (const [state, probability] of probabilities.entries()) {
      if (grid.jobs(state, c) === grid.box[c]) time += weight * probability;
    }
  }
  return time;
}
