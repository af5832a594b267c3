import type { Model } from "../model.js";

/**
 * The model as YAML that {@link readModel} reads back to the same model, to the last bit of every number.
 *
 * @param options - `comments` go above the model, a line each.
 */
export async function writeModel(model: Model, options: { comments?: readonly string[] } = {}): Promise<string> {
  return (await import("./print-yaml.js")).printYaml(model, options.comments ?? []);
}
