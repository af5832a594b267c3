import { describe, expect, it } from "vitest";
import { Grid } from "../src/evaluate/grid.js";
import { checkedMix, timeAtEdge } from "../src/search/mix.js";

/** Each row is a policy's gain, and the room that it leaves on each of the two targets. */
const weightsOf = (rows, weights) =>
  checkedMix(
    rows.map((means) => ({ means })),
    weights,
  )?.map(({ weight }) => weight);

describe("a solver's weights", () => {
  it("are moved onto the one target that binds two policies", () => {
    const rows = [
      [1, -3, 1],
      [0.5, 1, 2],
    ];
    expect(weightsOf(rows, [0.3, 0.7])).toEqual([1 / 4, 3 / 4]);
    expect(weightsOf(rows, [0.2, 0.8])).toEqual([1 / 4, 3 / 4]);
  });

  it("are moved onto both targets by three policies", () => {
    // The one solution of −7x + 2y + z = 0 and 3x − 9y + 3z = 0 is in the ratio 5 : 8 : 19.
    const rows = [
      [1, -7, 3],
      [0.9, 2, -9],
      [0.1, 1, 3],
    ];
    expect(weightsOf(rows, [0.16, 0.25, 0.59])).toEqual([5 / 32, 8 / 32, 19 / 32]);
  });

  it("stand where only a negative weight would reach a target", () => {
    const rows = [
      [1, 1, 1],
      [0.5, 2, 2],
    ];
    expect(weightsOf(rows, [1, 3])).toEqual([1 / 4, 3 / 4]);
  });

  it("are refused where they miss either target", () => {
    expect(weightsOf([[1, -1e-9, 1]], [1])).toBeUndefined();
    expect(weightsOf([[1, 1, -1e-9]], [1])).toBeUndefined();
    expect(weightsOf([[1e-6, -1e-12, 1]], [1])).toBeUndefined();
  });
});

it("a mix is at the edge of its box as often as its policies are, by their weights", () => {
  const grid = new Grid([2, 1]);
  const always = (first, second) => ({
    grid,
    probabilities: grid.tabulate((i, j) => Number(i === first && j === second)),
  });
  const mix = [
    { policy: always(2, 0), weight: 1 / 8 },
    { policy: always(2, 1), weight: 2 / 8 },
    { policy: always(1, 1), weight: 5 / 8 },
  ];
  expect([timeAtEdge(mix, 0), timeAtEdge(mix, 1)]).toEqual([3 / 8, 7 / 8]);
});
