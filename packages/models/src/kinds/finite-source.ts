import { QueuewiseError } from "@queuewise/core";
import type { KindDefinition } from "../schema/kind.js";

export const finiteSource: KindDefinition<object, { status: "ok" }> = {
  description: "finite-source",
  fields: () => ({}),
  solve: () => {
    throw new QueuewiseError("unsupported", "finite-source models cannot be solved yet");
  },
};
