import type { Format } from "../format.js";
import type { Series } from "../sweep.js";
import type { Box, Mark, Sketch } from "./chart.js";
import { ascending } from "./numbers.js";
import { byRank, type Varied } from "./sweep-axis.js";

const mostLevels = 7;

/** Where one colour gives way to the next: round values that leave about as many points to each. */
function thresholdsOf(sorted: readonly number[]): number[] {
  const cuts = Array.from(
    { length: mostLevels - 1 },
    (_, cut) => sorted[Math.floor(((cut + 1) * sorted.length) / mostLevels)],
  );
  const inner = (values: number[]): number[] =>
    ascending(values).filter((value) => value > sorted[0] && value <= sorted[sorted.length - 1]);
  const rounded = [2, 3, 4].map((digits) => inner(cuts.map((cut) => Number(cut.toPrecision(digits)))));
  return rounded.find(({ length }) => length >= rounded[2].length - 1) as number[];
}

/**
 * A figure over two fields as a map of colours. Neighbours of one colour are one box, so a large grid stays small.
 *
 * @param grid - By the second field's rank, then the first's.
 */
export function gridChart(
  { label, as }: Pick<Series, "label" | "as">,
  grid: readonly (readonly (number | undefined)[])[],
  [across, up]: readonly Varied[],
  format: Format,
): Sketch {
  const sorted = grid
    .flat()
    .filter((value) => value !== undefined)
    .sort((a, b) => a - b);
  const distinct = ascending(sorted);
  const few = distinct.length <= mostLevels;
  const starts = few ? distinct : [sorted[0], ...thresholdsOf(sorted)];
  const boxes = starts.map((): Box[] => []);
  for (const [y, row] of grid.entries()) {
    const levels = Array.from(row, (value) =>
      value === undefined ? -1 : starts.findLastIndex((start) => start <= value),
    );
    for (let x = 0, from = 0; x < levels.length; x++) {
      if (levels[x] === levels[x + 1]) continue;
      boxes[levels[x]]?.push([from - 0.5, x + 0.5, y - 0.5, y + 0.5]);
      from = x + 1;
    }
  }
  const marks = starts.map((start, level): Mark => {
    const [from, to] = [start, starts[level + 1] ?? sorted[sorted.length - 1]].map((value) => format[as](value));
    const ink = { level: level / Math.max(1, starts.length - 1) };
    return { type: "boxes", label: few || from === to ? from : `${from} to ${to}`, ink, boxes: boxes[level] };
  });
  return {
    shape: "curves",
    title: `${label} by ${across.name} and ${up.name}`,
    x: byRank(across),
    y: byRank(up),
    marks,
  };
}
