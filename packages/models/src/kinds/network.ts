import { QueuewiseError } from "@queuewise/core";
import type { KindDefinition } from "../schema/kind.js";

export const network: KindDefinition<object, { status: "ok" }> = {
  description: "network",
  fields: () => ({}),
  solve: () => {
    throw new QueuewiseError("unsupported", "network models cannot be solved yet");
  },
};
