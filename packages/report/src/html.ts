import { QueuewiseError } from "@queuewise/core";
import type { Report } from "./report.js";

/** The report as one self-contained page. */
export async function toHtml(report: Report): Promise<string> {
  throw new QueuewiseError("unsupported", `A ${report.type} cannot be shown as HTML yet`);
}
