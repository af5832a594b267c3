import type { SimulatedFigure } from "@queuewise/models";
import type { Format } from "../format.js";
import { showAnalytic, showEstimate, type Analytic } from "../simulation/figures.js";
import type { Axis, Key, Row, RowChart, Sketch } from "./chart.js";
import { greatest } from "./numbers.js";
import { mostRows, selection, sentences } from "./parts.js";

/** One simulated figure, with the analytic one that stands at the same place. */
export interface Pair {
  label: string;
  field: string;
  as: Axis["as"];
  simulated: SimulatedFigure;
  analytic: Analytic;
}

export const interval: Key<"whisker"> = { type: "whisker", label: "95% confidence interval", ink: 0 };
export const estimate: Key<"dot"> = { type: "dot", label: "Simulated", ink: 0 };

function central(analytic: Analytic): number | undefined {
  return typeof analytic === "object" ? analytic.estimate : analytic;
}

/** Rows that set each interval beside its analytic value, with every number put through `place`. */
function compared(
  pairs: readonly Pair[],
  place: (value: number, pair: Pair) => number,
  text: (pair: Pair) => string,
): Pick<RowChart, "keys" | "rows"> {
  const rows = pairs.slice(0, mostRows).map((pair): Row => {
    const { label, simulated, analytic } = pair;
    const [at, value] = [(one: number): number => place(one, pair), central(analytic)];
    const values: Row["values"] = [
      typeof analytic === "object" ? [at(analytic.lower), at(analytic.upper)] : undefined,
      value === undefined ? undefined : at(value),
      [at(Math.max(0, simulated.estimate - simulated.halfWidth)), at(simulated.estimate + simulated.halfWidth)],
      at(simulated.estimate),
    ];
    return { label, text: text(pair), values };
  });
  const used = (index: number, label: string): string | undefined =>
    rows.some(({ values }) => values[index] !== undefined) ? label : undefined;
  const bounds = { type: "boxes", label: used(0, "Proven bounds"), ink: 1, pale: true } as const;
  return {
    rows,
    keys: [
      bounds,
      {
        type: "upright",
        label: used(1, pairs[0].field === "maxArrivalRate" ? "The bound on any scheduler" : "Analytic"),
        ink: 1,
      },
      interval,
      estimate,
    ],
  };
}

export function absolute(title: string, x: Axis, pairs: readonly Pair[], format: Format): Sketch[] {
  if (pairs.length === 0) return [];
  const drawn = compared(
    pairs,
    (value) => value,
    ({ simulated, as }) => showEstimate(simulated, as, format),
  );
  return [{ shape: "rows", title, caption: selection(mostRows, pairs.length, "first"), x, ...drawn }];
}

/** Figures of any unit share an axis as their differences from the analytic values. */
export function differences(of: string, all: readonly Pair[], format: Format): Sketch[] {
  const pairs = all.filter(({ analytic }) => (central(analytic) ?? 0) > 0);
  if (pairs.length === 0) return [];
  const drawn = compared(
    pairs,
    (value, { analytic }) => value / (central(analytic) as number) - 1,
    ({ simulated, analytic, as }) => `${format[as](simulated.estimate)} vs ${showAnalytic(analytic, as, format)}`,
  );
  const farthest = greatest(drawn.rows.flatMap(({ values }) => values.flat().map((value) => Math.abs(value ?? 0))));
  const to = 1.1 * Math.min(1, Math.max(1e-3, farthest));
  const caption = sentences(
    selection(mostRows, pairs.length, "first", "figures"),
    farthest > to && "What lies past the ends is cut off.",
  );
  const x: Axis = { label: "Difference from the analytic value", as: "percent", from: -to, to };
  return [{ shape: "rows", title: `Simulated against analytic${of}`, caption, x, ...drawn }];
}
