import type * as z from "zod";
import { object } from "../schema/fields.js";

/** The `simulation` block of a model. */
export type SimulationSettings = object;

export function simulationSettings(): z.ZodType {
  return object({});
}
