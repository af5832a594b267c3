import type { Benchmark, Measurement } from "./benchmark.js";

export const tableHead = "| Case | Time | Memory | Target |\n| --- | --: | --: | --- |";

const short = (value: number): string =>
  Number(value.toPrecision(3)).toLocaleString("en-US", { maximumFractionDigits: 4 });

function duration(seconds: number): string {
  const [scale, unit] = seconds >= 1 ? [1, "s"] : seconds >= 1e-3 ? [1e3, "ms"] : [1e6, "µs"];
  return `${short(seconds * scale)} ${unit}`;
}

function comparison(ratio: number): string {
  return ratio >= 1 ? `${short(ratio)} times as fast` : `${short(1 / ratio)} times as slow`;
}

/** A row for a benchmark that has no figures, with the reason. */
export function emptyRow({ name }: Benchmark, reason: string): string {
  return `| ${name} | | | ${reason} |`;
}

/**
 * A row of the Markdown table, which says of each target whether it is met.
 *
 * @param ours - For a peer, the figures of the benchmark that it stands beside.
 */
export function row(
  benchmark: Benchmark,
  measurement: Measurement,
  ours: Measurement | undefined,
  showsCpu: boolean,
): string {
  const { seconds, cpuSeconds, megabytes, perSecond = 0 } = measurement;
  const { name, target = {}, peerOf } = benchmark;
  const count = "count" in benchmark ? benchmark.count : undefined;
  const ratio = ours && seconds / ours.seconds;
  const targets: [text: string, isMet: boolean][] = [];
  if (target.seconds) targets.push([duration(target.seconds), seconds <= target.seconds]);
  if (target.megabytes) targets.push([`${target.megabytes} MB`, (megabytes ?? 0) <= target.megabytes]);
  if (count?.leastPerSecond)
    targets.push([`${short(count.leastPerSecond)} a second`, perSecond >= count.leastPerSecond]);
  if (ratio && peerOf?.leastRatio) targets.push([comparison(peerOf.leastRatio), ratio >= peerOf.leastRatio]);
  const remarks = [
    count && `${short(perSecond)} ${count.unit} a second`,
    ratio && `Queuewise is ${comparison(ratio)}`,
    showsCpu && cpuSeconds && `processor ${duration(cpuSeconds)}`,
  ].filter(Boolean);
  const cells = [
    (peerOf ? "↳ " : "") + name + (remarks.length > 0 ? ` (${remarks.join("; ")})` : ""),
    duration(seconds),
    megabytes === undefined ? "" : `${Math.round(megabytes)} MB`,
    targets.map(([text, isMet]) => `${text}: ${isMet ? "met" : "**missed**"}`).join("; "),
  ];
  return `| ${cells.join(" | ")} |`;
}
