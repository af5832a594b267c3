import type { Ink, Key } from "../chart.js";

/** After Okabe and Ito's palette for colour-blind readers, at a lightness that stands out from both white and black. */
const palette = ["#2a80d2", "#d55e00", "#009e73", "#c56fa0", "#8a8a8a"];
/** Steps along viridis, less its darkest, which would vanish on a dark page. */
const levels = ["#f4e04d", "#a0da39", "#4ac16d", "#1fa187", "#277f8e", "#365c8d", "#52408f"];
const dashes = [undefined, "6 4", "2 3", "10 3", "7 3 2 3"];

export const fontSize = 12;

export function colorOf(ink: Ink): string {
  if (typeof ink === "number") return palette[ink % palette.length];
  return typeof ink === "string" ? "currentColor" : levels[Math.round(ink.level * (levels.length - 1))];
}

export function fillOf({ ink, pale }: Key): { fill: string; fillOpacity: number } {
  return { fill: colorOf(ink), fillOpacity: ink === "tint" ? 0.14 : pale ? 0.35 : 1 };
}

export function strokeOf({ type, ink, dash = 0 }: Key): {
  stroke: string;
  strokeWidth: number;
  strokeDasharray?: string;
} {
  const strokeWidth = ink === "text" ? 1.25 : type === "line" ? 2.25 : 1.75;
  return { stroke: colorOf(ink), strokeWidth, strokeDasharray: dashes[dash % dashes.length] };
}
