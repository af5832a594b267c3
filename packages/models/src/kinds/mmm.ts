import { QueuewiseError } from "@queuewise/core";
import type { KindDefinition } from "../schema/kind.js";

export const mmm: KindDefinition<object, { status: "ok" }> = {
  description: "mmm",
  fields: () => ({}),
  solve: () => {
    throw new QueuewiseError("unsupported", "mmm models cannot be solved yet");
  },
};
