import { QueuewiseError, type ErrorCode, type FieldPath } from "./error.js";

/**
 * An error whose message starts with the field and its owner: `classes[2].share of "web" must be ...`.
 *
 * @param complaint - The rest of the sentence, without a full stop.
 */
export function fieldError(
  code: ErrorCode,
  complaint: string,
  path: FieldPath,
  subject?: string,
  received?: unknown,
): QueuewiseError {
  const field = path.reduce<string>(
    (text, key) => (typeof key === "number" ? `${text}[${key}]` : text ? `${text}.${key}` : key),
    "",
  );
  const owner = subject === undefined ? "" : ` of "${subject}"`;
  return new QueuewiseError(code, `${field || "the model"}${owner} ${complaint}`, { path, subject, received });
}

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  if (Array.isArray(value)) return value.length > 0 ? `a list of ${value.length}` : "an empty list";
  return value && typeof value === "object" ? "an object" : String(value);
}

/**
 * The error for a value that is absent or is not what the field takes.
 *
 * @param wanted - What it takes, such as `"a number above 0"`.
 */
export function valueError(value: unknown, wanted: string, path: FieldPath, subject?: string): QueuewiseError {
  return value === undefined
    ? fieldError("missing-field", `is missing: it must be ${wanted}`, path, subject)
    : fieldError("invalid-value", `must be ${wanted}, not ${show(value)}`, path, subject, value);
}
