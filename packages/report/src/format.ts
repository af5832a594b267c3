/** Writes figures for people. */
export interface Format {
  /** Whether times are known to be seconds. Otherwise they are in the model's own unit, and shown bare. */
  seconds: boolean;
  /** To so many significant digits (4), with thousands separated, and in full where it is whole. */
  number(value: number, digits?: number): string;
  /** `12.5%`. Nothing but 0 and 1 is shown as 0% or 100%. */
  percent(value: number): string;
  /** `250 ms`, `3.5 min`, or a bare number. */
  time(value: number): string;
  /** `12.5/s`, or a bare number. For tables. */
  rate(value: number, digits?: number): string;
  /** `12.5 jobs a second` or `12.5 jobs per unit of time`. For sentences. */
  rateOf(value: number, things: string, digits?: number): string;
  /** `1 server`, `3 servers`. */
  count(value: number, singular: string, plural?: string): string;
  /** `a, b and c`, or `a, b, c and 4 more` past `most` (5). */
  list(items: readonly string[], most?: number): string;
}

function number(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size < 1e-4 && size > 0)) return value.toExponential(digits - 1).replace(/\.?0+e/, "e");
  const text = String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
  return text.replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

function percent(value: number): string {
  // Rounding error apart, a share just short of 1 must not read as all.
  if (value >= 0.999995 && value < 1 - 1e-12) return ">99.999%";
  return `${number(value * 100, value > 0.999 && value < 1 ? 5 : 3)}%`;
}

const timeUnits = [
  { unit: "days", length: 86_400, from: 172_800 },
  { unit: "h", length: 3600, from: 7200 },
  { unit: "min", length: 60, from: 120 },
  { unit: "s", length: 1, from: 1 },
  { unit: "ms", length: 1e-3, from: 1e-3 },
  { unit: "µs", length: 1e-6, from: 1e-7 },
];

function inSeconds(value: number): string {
  const { unit, length } = timeUnits.find(({ from }) => Math.abs(value) >= from) ?? { unit: "s", length: 1 };
  return `${number(value / length)} ${unit}`;
}

function list(items: readonly string[], most = 5): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

export function formatFor(seconds: boolean): Format {
  return {
    seconds,
    number,
    percent,
    list,
    time: (value) => (seconds ? inSeconds(value) : number(value)),
    rate: (value, digits) => number(value, digits) + (seconds ? "/s" : ""),
    rateOf: (value, things, digits) =>
      `${number(value, digits)} ${things} ${seconds ? "a second" : "per unit of time"}`,
    count: (value, singular, plural = `${singular}s`) => `${number(value)} ${value === 1 ? singular : plural}`,
  };
}
