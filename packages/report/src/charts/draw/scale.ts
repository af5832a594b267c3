import * as Plot from "@observablehq/plot";
import { parseQuantity } from "@queuewise/core";
import { formatFor } from "../../format.js";
import type { Axis } from "../chart.js";
import { extent, greatest } from "../numbers.js";
import { fitted, textWidth } from "./text-width.js";

/** An axis made ready to draw. Its ends and ticks are in the model's units. */
export interface Scale {
  type: "linear" | "log";
  domain: [number, number];
  label: string;
  ticks: number[];
  write(value: number): string;
}

const format = /* @__PURE__ */ formatFor(true);

/** The unit in which to show values up to a size: its words after the label, and its size in the model's units. */
function unitOf({ as }: Axis, size: number, seconds: boolean): [string, number] {
  if (as === "rate") return [seconds ? " (per second)" : " (per unit of time)", 1];
  if (as !== "time") return ["", as === "percent" ? 0.01 : 1];
  if (!seconds) return [" (units of time)", 1];
  const unit = format.time(size).split(" ")[1];
  return [` (${unit})`, parseQuantity(`1${unit}`, "time") as number];
}

/** Round values within the ends, about so many. */
function roundValues(from: number, to: number, count: number, whole = false): number[] {
  const rough = Math.max((to - from) / count, whole ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.999) ?? 10);
  const first = Math.ceil(from / step - 1e-9);
  const length = Math.floor(to / step + 1e-9) - first + 1;
  return length > 0 && length <= count + 2
    ? Array.from({ length }, (_, index) => (first + index) * step + 0)
    : [from, to];
}

function powersOfTen(from: number, to: number, count: number): number[] {
  return roundValues(Math.log10(from), Math.log10(to), count, true).map((power) => 10 ** power);
}

function endsOf(axis: Axis, values: Iterable<number | null>, upright: boolean): [number, number] {
  const [least, most] = extent(values);
  const from = axis.from ?? (upright && !axis.logarithmic ? Math.min(0, least) : least);
  const to = axis.to ?? most;
  if (!Number.isFinite(from) || !Number.isFinite(to)) return [0, 1];
  if (to - from <= Math.abs(to) * 1e-12)
    return from === 0 ? [0, 1] : [from - Math.abs(from) / 2, to + Math.abs(to) / 2];
  if (axis.logarithmic) return [10 ** Math.floor(Math.log10(from)), 10 ** Math.ceil(Math.log10(to))];
  if (!upright || axis.to !== undefined) return [from, to];
  const roomy = Math.min(to + (to - from) * 0.06, Number.MAX_VALUE);
  return [from, axis.as === "percent" && to <= 1 + 1e-9 ? Math.min(1, roomy) : roomy];
}

function namedTicks(
  { names = [], steps = [] }: Axis,
  length: number,
  upright: boolean,
): Pick<Scale, "ticks" | "write"> {
  const write = (position: number): string => fitted(names[position], upright ? 90 : 130);
  const sample = names.slice(0, 400).map((_, position) => textWidth(write(position)));
  const least = Math.ceil((names.length * (upright ? 20 : greatest(sample) + 16)) / length);
  const longest = steps.at(-1) ?? 1;
  const step = steps.find((one) => one >= least) ?? Math.ceil(least / longest) * longest;
  return { write, ticks: Array.from({ length: Math.ceil(names.length / step) }, (_, index) => index * step) };
}

/** @param length - About how many pixels the axis has. */
export function scaleOf(
  axis: Axis,
  values: Iterable<number | null>,
  { length, upright = false, seconds }: { length: number; upright?: boolean; seconds: boolean },
): Scale {
  const domain = endsOf(axis, values, upright);
  const [words, unit] = unitOf(axis, axis.logarithmic ? Math.sqrt(domain[0] * domain[1]) : domain[1], seconds);
  const label = axis.label + words + (axis.logarithmic ? ", log scale" : "");
  const type = axis.logarithmic ? "log" : "linear";
  if (axis.names) return { type, domain, label, ...namedTicks(axis, length, upright) };
  const write = (value: number): string => format.number(value / unit, 12) + (axis.as === "percent" ? "%" : "");
  for (let count = Math.min(10, Math.floor(length / (upright ? 26 : 44))); ; count--) {
    const [from, to] = domain.map((end) => end / unit);
    const round = axis.logarithmic ? powersOfTen(from, to, count) : roundValues(from, to, count, axis.whole);
    const ticks = round.map((tick) => tick * unit);
    const widest = greatest(ticks.map((tick) => textWidth(write(tick))));
    if (upright || count <= 2 || (widest + 14) * ticks.length <= length) return { type, domain, label, ticks, write };
  }
}

export function widestTick({ ticks, write }: Scale): number {
  return Math.ceil(greatest([0, ...ticks.map((tick) => textWidth(write(tick)))]));
}

/** The axis along the bottom, which needs a margin of 42 pixels. */
export function bottomAxis({ ticks, write, label }: Scale, width: number): Plot.Markish {
  return Plot.axisX(ticks, {
    tickFormat: write,
    tickSize: 4,
    label: fitted(label, width - 50),
    labelAnchor: "center",
    labelArrow: "none",
    labelOffset: 38,
  });
}
