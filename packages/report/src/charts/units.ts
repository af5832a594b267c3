import { parseQuantity } from "@queuewise/core";
import { formatFor } from "../format.js";
import type { Axis } from "./chart.js";

/** The unit in which to show values up to a size: its words after a label, and its size in the model's units. */
export function unitOf(as: Axis["as"], size: number, seconds: boolean): [words: string, size: number] {
  if (as === "rate") return [seconds ? " (per second)" : " (per unit of time)", 1];
  if (as !== "time") return ["", as === "percent" ? 0.01 : 1];
  if (!seconds) return [" (units of time)", 1];
  const unit = formatFor(true).time(size).split(" ")[1];
  return [` (${unit})`, parseQuantity(`1${unit}`, "time") as number];
}
