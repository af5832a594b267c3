import { QueuewiseError } from "@queuewise/core";
import type { KindDefinition } from "../schema/kind.js";

export const capacity: KindDefinition<object, { status: "ok" }> = {
  description: "capacity",
  fields: () => ({}),
  solve: () => {
    throw new QueuewiseError("unsupported", "capacity models cannot be solved yet");
  },
};
