import { QueuewiseError } from "@queuewise/core";
import type { KindDefinition } from "../schema/kind.js";

export const admission: KindDefinition<object, { status: "ok" }> = {
  description: "admission",
  fields: () => ({}),
  solve: () => {
    throw new QueuewiseError("unsupported", "admission models cannot be solved yet");
  },
};
