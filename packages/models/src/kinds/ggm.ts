import { QueuewiseError } from "@queuewise/core";
import type { KindDefinition } from "../schema/kind.js";

export const ggm: KindDefinition<object, { status: "ok" }> = {
  description: "ggm",
  fields: () => ({}),
  solve: () => {
    throw new QueuewiseError("unsupported", "ggm models cannot be solved yet");
  },
};
