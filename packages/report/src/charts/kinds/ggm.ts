import type { Mark, Sketch } from "../chart.js";
import { greatest } from "../numbers.js";
import { ownPoint, saturationLine, targetLine, type KindCharts } from "../parts.js";
import { attempt, solveEach } from "../variations.js";
import { loadRange } from "./load.js";

export const ggm: KindCharts<"ggm"> = (model, _, { format, vary }) =>
  attempt("Mean wait against load", async () => {
    const { kind, arrivalRate, meanService, servers, arrivalScv, serviceScv, poissonArrivals, exponentialService } =
      model;
    const queue = { kind, meanService, servers, arrivalScv, serviceScv, poissonArrivals, exponentialService };
    const saturation = servers / meanService;
    const { x, rates } = loadRange({ marked: [arrivalRate], saturation, servers });
    const results = await solveEach(rates, (rate) => vary({ ...queue, arrivalRate: rate }));
    const today = results[rates.indexOf(arrivalRate)];

    const chartOf = (label: string, field: "meanWait" | "meanResponse", target?: number | null): Sketch => {
      const bands = results.flatMap((result, index) => (result ? [{ rate: rates[index], ...result[field] }] : []));
      const exact = results.every((result) => !result || result.standing === "exact");
      const band: Mark = {
        type: "band",
        label: "Between the proven bounds",
        ink: 0,
        pale: true,
        points: bands.map(({ rate, lower, upper }) => [rate, lower, upper]),
      };
      const points = bands.map(({ rate, estimate }) => [rate, estimate] as const);
      const marks: Mark[] = [
        ...(exact ? [] : [band]),
        { type: "line", label: exact ? "Exact: the bounds meet" : "Estimate", ink: 0, points },
        ...targetLine(target, format.time),
        saturationLine(saturation, format),
        ownPoint(`Today: ${format.rate(arrivalRate)}`, [arrivalRate, today?.[field].estimate ?? null], (value) =>
          exact ? format.time(value) : `about ${format.time(value)}`,
        ),
      ];
      const to = 2 * greatest([today?.[field].upper || bands[Math.floor(bands.length * 0.7)].upper, target]);
      return {
        shape: "curves",
        title: `${label} against load`,
        x,
        y: { label, as: "time", to: to || undefined },
        marks,
      };
    };
    return [
      chartOf("Mean wait", "meanWait", model.maxWait),
      chartOf("Mean response", "meanResponse", model.maxResponse),
    ];
  });
