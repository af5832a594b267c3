import * as z from "zod";
import { definitions } from "../kinds/index.js";
import { kinds, type Kind } from "../model.js";
import { simulationSettings } from "../simulation/settings.js";
import { name, object } from "./fields.js";

const built = new Map<Kind, z.ZodObject>();

export function schemaOf(kind: Kind): z.ZodObject {
  const schema =
    built.get(kind) ??
    object({
      $schema: z.string().optional().describe("Where editors find this schema"),
      kind: z.literal(kind).describe(definitions[kind].description),
      version: z.literal(1).optional().describe("The version of the model format"),
      name: name().optional().describe("A title for people"),
      description: z.string().optional().describe("Any notes for people"),
      timeUnit: z.literal("s").optional().describe("Says that bare times are seconds, for the output's sake"),
      ...definitions[kind].fields(),
      simulation: simulationSettings().optional().describe("Settings for simulate, which solve ignores"),
    });
  built.set(kind, schema);
  return schema;
}

/** The JSON Schema (draft 7) of the model format, generated from the schemas that {@link checkModel} uses. */
export function modelJsonSchema(): Record<string, unknown> {
  const [first, ...others] = kinds.map(schemaOf);
  const schema = z.discriminatedUnion("kind", [first, ...others]).meta({ title: "Queuewise model" });
  return { ...z.toJSONSchema(schema, { io: "input", target: "draft-7" }) };
}
