import { QueuewiseError } from "@queuewise/core";
import type { KindDefinition } from "../schema/kind.js";

export const scaling: KindDefinition<object, { status: "ok" }> = {
  description: "scaling",
  fields: () => ({}),
  solve: () => {
    throw new QueuewiseError("unsupported", "scaling models cannot be solved yet");
  },
};
