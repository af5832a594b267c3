import type { Format } from "../format.js";
import type { Solved } from "../presenter.js";
import type { Block, Table } from "../summary.js";
import { shortPolicy } from "./admission-policy.js";

type Robustness = NonNullable<Solved<"admission">["robustness"]>;

function rangesInWords(ranges: NonNullable<Robustness["ranges"]>, name: string, format: Format): string {
  if (ranges.length === 0) return `This policy meets the targets at no arrival rate of ${name}.`;
  const stretches = ranges.map(({ minArrivalRate: from, maxArrivalRate: to }) => {
    if (to === null) return from === 0 ? "any rate" : `${format.rate(from)} or more`;
    return from === 0 ? `up to ${format.rate(to)}` : `${format.rate(from)} to ${format.rate(to)}`;
  });
  return `This policy meets the targets with ${name} arriving at ${stretches.join(", or ")}.`;
}

export function robustnessBlocks({ points, ranges }: Robustness, names: readonly string[], format: Format): Block[] {
  const [first, second] = names;
  const hasTargets = points.some(({ meetsTargets }) => meetsTargets !== undefined);
  const isAdaptive = points.some(({ best }) => best);
  const rows = points.map(({ arrivalRate, classes, meetsTargets, best }) => {
    const response = classes?.[0].meanResponse;
    const row = [format.rate(arrivalRate), classes ? format.rate(classes[0].throughput) : "unstable"];
    row.push(response === undefined ? "–" : format.time(response));
    if (second) row.push(classes ? format.rate(classes[1].throughput) : "–");
    if (hasTargets) row.push(meetsTargets ? "met" : "missed");
    if (best?.status === "ok") row.push(format.rate(best.classes[0].throughput), shortPolicy(best.policy));
    else if (best) row.push("–", best.status);
    return row;
  });
  const columns = ["Arrivals", "Throughput", "Response"];
  if (second) columns.push(`${second} throughput`);
  if (hasTargets) columns.push("Targets");
  if (isAdaptive) columns.push("At best", "Best policy");
  const table: Block = {
    type: "table",
    title: `The same policy as the load of ${first} changes`,
    columns,
    rows,
    most: 20,
  };
  return ranges ? [table, { type: "note", text: rangesInWords(ranges, first, format) }] : [table];
}

/** A row for each arrival rate and class. */
export function robustnessTable({ points }: Robustness, names: readonly string[]): Table {
  const fields = ["throughput", "meanResponse", "blockingProbability"] as const;
  const adaptive = points.some(({ best }) => best) ? ["bestThroughput", "bestPolicy"] : [];
  return {
    columns: ["arrivalRate", "status", "meetsTargets", "class", ...fields, ...adaptive],
    rows: points.flatMap(({ arrivalRate, status, meetsTargets, classes, best }) =>
      names.map((name, c) => {
        const row = [arrivalRate, status, meetsTargets, name, ...fields.map((field) => classes?.[c][field])];
        if (best?.status === "ok") return [...row, best.classes[c].throughput, shortPolicy(best.policy)];
        return best ? [...row, undefined, best.status] : row;
      }),
    ),
  };
}
