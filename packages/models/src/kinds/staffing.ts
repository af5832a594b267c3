import { QueuewiseError } from "@queuewise/core";
import type { KindDefinition } from "../schema/kind.js";

export const staffing: KindDefinition<object, { status: "ok" }> = {
  description: "staffing",
  fields: () => ({}),
  solve: () => {
    throw new QueuewiseError("unsupported", "staffing models cannot be solved yet");
  },
};
