import { QueuewiseError } from "@queuewise/core";
import type { SweepAxis } from "../what-if/axis.js";

/** The network model in a JMVA file, still to be checked, and its what-if analysis. */
export function readJmva(text: string): { model: unknown; vary?: SweepAxis[] } {
  throw new QueuewiseError("unsupported", "JMVA files cannot be read yet", { received: text.slice(0, 20) });
}
