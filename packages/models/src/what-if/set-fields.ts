import { QueuewiseError, type FieldPath } from "@queuewise/core";
import { childOf, isBranch } from "../tree.js";
import { resolvePath } from "./resolve-path.js";

/** A new value for one field of a model. */
export interface FieldChange {
  /** The field, as keys or as text: `servers`, `classes[0].share`, `classes.web.share`, or `web.share` if only one fits. */
  path: string | FieldPath;
  /** Its value, which may carry a unit. Undefined removes the field. */
  value: unknown;
}

/** Copies only what lies on the path, so that parts shared through YAML aliases stay as they were. */
function withValue(node: unknown, [key, ...rest]: FieldPath, value: unknown): unknown {
  if (key === undefined) return value;
  const child = withValue(childOf(node, key), rest, value);
  if (typeof key === "number") {
    const items = Array.isArray(node) ? node : [];
    return child === undefined ? items.toSpliced(key, 1) : items.toSpliced(key, 1, child);
  }
  const fields = new Map(isBranch(node) ? Object.entries(node) : []);
  if (child === undefined) fields.delete(key);
  else fields.set(key, child);
  return Object.fromEntries(fields);
}

/**
 * A copy of the model with the changes made in order. The copy is unchecked: {@link solve} checks it.
 *
 * @example
 * ```js
 * import { setFields } from "@queuewise/models";
 *
 * const model = { kind: "mmm", arrivalRate: 3, meanService: 1, servers: 4 };
 * console.log(setFields(model, [{ path: "servers", value: 5 }]));
 * ```
 */
export function setFields(model: unknown, changes: readonly FieldChange[]): unknown {
  return changes.reduce(
    (changed, { path, value }) =>
      withValue(changed, typeof path === "string" ? resolvePath(changed, path) : path, value),
    model,
  );
}

/** Splits `PATH=VALUE` at its first equals sign. */
export function splitAssignment(text: string, form: string): [path: string, value: string] {
  const at = text.indexOf("=");
  if (at > 0) return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
  throw new QueuewiseError("syntax", `"${text}" must have the form ${form}`, { received: text });
}

/** Reads `PATH=VALUE`, as `--set` takes it. The value is YAML (`20s`, `[3, null]`), and an empty one removes the field. */
export async function parseChange(text: string): Promise<FieldChange> {
  const [path, value] = splitAssignment(text, "PATH=VALUE");
  if (value === "") return { path, value: undefined };
  const { parseYaml } = await import("../files/parse-yaml.js");
  try {
    const { data, duplicates } = parseYaml(value);
    if (duplicates.length > 0) throw duplicates[0];
    return { path, value: data };
  } catch (error) {
    throw new QueuewiseError("syntax", `the value for ${path}: ${(error as Error).message}`, { received: value });
  }
}
