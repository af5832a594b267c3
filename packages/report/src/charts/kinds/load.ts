import type { Axis } from "../chart.js";
import { ascending, evenly, extent, towards } from "../numbers.js";

export interface LoadRange {
  x: Axis;
  rates: number[];
}

/**
 * The arrival rates to draw a queue at.
 *
 * @param marked - Rates that must be in view and on the curve, such as today's.
 * @param saturation - The rate that keeps every server busy.
 * @param sheds - Whether the queue loses jobs, and so stays stable past saturation.
 */
export function loadRange(queue: {
  marked: number[];
  saturation: number;
  servers: number;
  sheds?: boolean;
}): LoadRange {
  const { marked, saturation, servers, sheds } = queue;
  const [least, most] = extent([...marked, saturation]);
  // Waits rise only within a few √servers erlangs of saturation, so a large pool is shown from near there.
  const knee = saturation / Math.sqrt(servers);
  const near = Math.min(least - knee, saturation - 3 * knee);
  const from = near > saturation / 3 ? near : 0;
  const to = sheds ? Math.max(saturation + 2 * knee, most + knee) : most + (most - from) * 0.03;
  const rates = sheds ? evenly(from, to, 60) : towards(from, saturation, 60);
  return { x: { label: "Arrival rate", as: "rate", from, to }, rates: ascending([...rates, ...marked]) };
}
