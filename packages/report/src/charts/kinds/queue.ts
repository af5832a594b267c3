import type { Model } from "@queuewise/models";
import type { Format } from "../../format.js";
import type { Solved } from "../../presenter.js";
import type { Axis, Mark, Sketch } from "../chart.js";
import { ascending, evenly, greatest } from "../numbers.js";
import {
  ownPoint,
  pointsOf,
  saturationLine,
  seriesStyle,
  targetLine,
  type Context,
  type KindCharts,
} from "../parts.js";
import { attempt, solveEach } from "../variations.js";
import { loadRange } from "./load.js";
import { hasTarget, measuresOf, percentilesOf, type Measure, type QueueModel } from "./queue-measures.js";

/** A queue solved along one axis. */
interface Run {
  against: string;
  x: Axis;
  xs: number[];
  results: (Solved<"mmm"> | undefined)[];
  own?: { at: number; label: string };
  guides: Mark[];
  caption?: string;
}

/** The same queue with no targets or questions, but for the percentiles that are drawn. */
function bare(model: QueueModel, servers: number | null, arrivalRate: number): Model<"mmm"> {
  const { meanService, capacity, waitingRoom, meanPatience, targetWait } = model;
  const percentiles = percentilesOf(model);
  return {
    kind: "mmm",
    arrivalRate,
    servers,
    meanService,
    capacity,
    waitingRoom,
    meanPatience,
    targetWait,
    percentiles,
  };
}

function sheds({ capacity, waitingRoom, meanPatience }: QueueModel): boolean {
  return typeof (capacity ?? waitingRoom ?? meanPatience) === "number";
}

function chartOf({ name, as, curves }: Measure, run: Run, format: Format): Sketch {
  const { x, xs, results, own } = run;
  const lines = curves.map(({ read }) => pointsOf(xs, results, read));
  const owns = lines.map((points) => points.find(([at]) => at === own?.at));
  const which = curves.length > 1 ? `${curves[0].label.toLowerCase()} ` : "";
  const marks: Mark[] = [
    ...curves.map(({ label }, index): Mark => {
      const dotted = x.whole && xs.length <= 16;
      return { type: "line", label, ...seriesStyle(index), points: lines[index], dotted };
    }),
    ...curves.flatMap(({ label, target }) => targetLine(target, format[as], which ? `${label} target` : "Target")),
    ...run.guides,
    ...(own && owns[0] ? [ownPoint(own.label, owns[0], (value) => which + format[as](value))] : []),
  ];
  // Times grow without bound towards saturation, so the axis stops a little above what matters.
  const heights = lines.flat().map(([, y]) => y);
  const lightest = lines.map((points) => (x.whole ? points[points.length - 1] : points[0])[1]);
  const matters = greatest([...owns.map((point) => point?.[1]), ...curves.map(({ target }) => target), ...lightest]);
  const to = as === "time" && matters > 0 && greatest(heights) > 2 * matters ? 2 * matters : undefined;
  const y = { label: name, as, to };
  return { shape: "curves", title: `${name} against ${run.against}`, caption: run.caption, x, y, marks };
}

async function againstLoad(
  model: QueueModel,
  { servers, maxArrivalRate }: { servers: number | null; maxArrivalRate?: number | null },
  { format, vary }: Context,
): Promise<Run> {
  const { arrivalRate, meanService } = model;
  const marked = typeof maxArrivalRate === "number" ? [arrivalRate, maxArrivalRate] : [arrivalRate];
  const scale = servers ?? model.capacity ?? Math.max(1, arrivalRate * meanService);
  const saturation = scale / meanService;
  const { x, rates } = loadRange({ marked, saturation, servers: scale, sheds: servers === null || sheds(model) });
  const most = marked.slice(1).map((at): Mark => {
    return { type: "upright", label: `Most load within the targets: ${format.rate(at)}`, ink: 1, dash: 2, at };
  });
  return {
    against: "load",
    x,
    xs: rates,
    results: await solveEach(rates, (rate) => vary(bare(model, servers, rate))),
    own: { at: arrivalRate, label: `Today: ${format.rate(arrivalRate)}` },
    guides: [...most, ...(servers === null ? [] : [saturationLine(saturation, format)])],
    caption: servers === null ? undefined : `With ${format.count(servers, "server")}.`,
  };
}

async function againstServers(model: QueueModel, own: Run["own"], { format, vary }: Context): Promise<Run> {
  const load = model.arrivalRate * model.meanService;
  const spread = Math.ceil(2 + 1.5 * Math.sqrt(load));
  const fewest = sheds(model) ? Math.floor(load) - spread : Math.floor(load) + 1;
  const most = Math.min(model.capacity ?? Infinity, Math.max(own?.at ?? 0, Math.ceil(load)) + spread);
  // The model's own servers are left out where they are so few that the curve would be squeezed into a corner.
  const near = own && own.at >= Math.min(fewest, load / 10) ? [own.at] : [];
  const least = Math.max(1, Math.min(fewest, ...near, sheds(model) ? most - spread : most));
  const xs = ascending([...evenly(least, most, 40).map(Math.round), ...near]);
  return {
    against: "servers",
    x: { label: "Servers", as: "number", whole: true, from: xs[0] - 0.5, to: xs[xs.length - 1] + 0.5 },
    xs,
    results: await solveEach(xs, (servers) => vary(bare(model, servers, model.arrivalRate))),
    own,
    guides: [],
    caption: `At ${format.rateOf(model.arrivalRate, "jobs")}.`,
  };
}

function chartsOf(title: string, measures: Measure[], run: () => Promise<Run>, format: Format): Promise<Sketch[]> {
  return attempt(title, async () => {
    const solved = await run();
    return measures.map((measure) => chartOf(measure, solved, format));
  });
}

/** Where nobody can wait the response is flat, so the losses lead. */
function shownMeasures(model: QueueModel, servers: number | null, format: Format): Measure[] {
  const [response, ...others] = measuresOf(model, format);
  const noRoom = model.waitingRoom === 0 || (servers !== null && model.capacity === servers);
  return noRoom ? others : [response, ...others];
}

export const mmm: KindCharts<"mmm"> = async (model, result, context) => {
  const { servers } = model;
  const maxArrivalRate = result.status === "infeasible" ? undefined : result.maxArrivalRate;
  const measures = shownMeasures(model, servers, context.format);
  const load = (): Promise<Run> => againstLoad(model, { servers, maxArrivalRate }, context);
  const charts = await chartsOf("Response against load", measures, load, context.format);
  if (result.status !== "unstable") return charts;
  const own = servers === null ? undefined : { at: servers, label: `Today: ${context.format.number(servers)}` };
  const more = (): Promise<Run> => againstServers(model, own, context);
  return [...charts, ...(await chartsOf("Response against servers", measures.slice(0, 1), more, context.format))];
};

export const staffing: KindCharts<"staffing"> = async (model, result, context) => {
  const { format } = context;
  const servers = result.status === "ok" ? result.servers : undefined;
  if (servers === 0) return [];
  const own = servers === undefined ? undefined : { at: servers, label: `The answer: ${format.number(servers)}` };
  const targeted = measuresOf(model, format).filter(({ curves }) => curves.some(hasTarget));
  const charts = await chartsOf("Targets against servers", targeted, () => againstServers(model, own, context), format);
  if (servers === undefined) return charts;
  const first = shownMeasures(model, servers, format).slice(0, 1);
  const load = (): Promise<Run> => againstLoad(model, { servers }, context);
  return [...charts, ...(await chartsOf("Response against load", first, load, format))];
};
