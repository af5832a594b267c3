import { fieldLimits, type Schema } from "./field-limits.js";
import { stopsAround } from "./stops.js";
import { writtenNumbers, type WrittenNumber } from "./written-numbers.js";

export interface Slider extends WrittenNumber {
  /** Stays the same while the text changes. */
  key: string;
  description?: string;
  /** The values that it offers, with `value` among them. */
  stops: number[];
  /** Whether it is among the few that are shown at first. */
  isMain: boolean;
}

const mainSliders = 6;
const mostSliders = 48;
/** Parsing a longer text at every move would make the page stutter. */
const longestText = 300_000;

/** The fields that people most want to vary, first. Any other number comes after them. */
const ranking = [
  /^(arrivalRate|population|load|utilization)$/,
  /^(servers|count|processors|pool|limits|speedup)$/,
  /^((max|min)[A-Z].*|serviceLevel|targetWait)$/,
  /^(meanService|meanThink|meanPatience|.*Scv|share|capacity|waitingRoom)$/,
  /^(meanDuration|demands)$/,
];

/** Numbers that name something, choose what is shown, or must add up with others. */
const unsuited = /^(name|simulation|routing|percentiles|p|tails|curve|splits)$/;

function rankOf({ path }: WrittenNumber): number {
  const rank = ranking.findIndex((fields) => path.slice(-2).some((step) => fields.test(String(step))));
  return rank < 0 ? ranking.length : rank;
}

/**
 * A slider for each of the model's numbers, in the text's order, or undefined where the text cannot be parsed. A slider
 * keeps its `earlier` stops while its value is one of them, so that its range holds still as it moves.
 */
export function findSliders(text: string, schema: Schema, earlier: readonly Slider[] = []): Slider[] | undefined {
  if (text.length > longestText) return [];
  const written = writtenNumbers(text);
  if (!written) return undefined;
  const sliders: Slider[] = [];
  for (const number of written.numbers.sort((a, b) => rankOf(a) - rankOf(b))) {
    if (sliders.length === mostSliders) break;
    const { path, value, unit } = number;
    const limits = fieldLimits(schema, written.kind, path);
    if (!limits || path.some((step) => unsuited.test(String(step)))) continue;
    const key = JSON.stringify([...path, unit]);
    const stops =
      earlier.find((slider) => slider.key === key && slider.stops.includes(value))?.stops ??
      stopsAround(value, limits, unit.trim() === "%" ? 100 : 1);
    sliders.push({ ...number, key, stops, description: limits.description, isMain: sliders.length < mainSliders });
  }
  return sliders.sort((a, b) => a.from - b.from);
}

/** The text with the slider's digits replaced, and all else as it was. */
export function moveSlider(text: string, { from, to }: Slider, value: number): string {
  return text.slice(0, from) + String(value) + text.slice(to);
}
