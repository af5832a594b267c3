import { didYouMean, fieldError, type FieldPath, type QueuewiseError } from "@queuewise/core";
import { childOf, childrenOf, nameOf, subjectAt } from "../tree.js";
import type { Reference } from "./kind.js";

function* namesAt(value: unknown, pattern: readonly string[], path: FieldPath = []): Generator<[string, FieldPath]> {
  const [step, ...rest] = pattern;
  if (step === undefined) {
    if (typeof value === "string" || typeof value === "number") yield [String(value), path];
  } else if (step === "@") {
    for (const [key] of childrenOf(value)) if (typeof key === "string") yield [key, [...path, key]];
  } else if (step === "*") {
    for (const [key, child] of childrenOf(value)) yield* namesAt(child, rest, [...path, key]);
  } else yield* namesAt(childOf(value, step), rest, [...path, step]);
}

/** Finds repeated and undefined names, also in a model whose shape is wrong elsewhere. */
export function* nameFaults(model: unknown, references: readonly Reference[] = []): Generator<QueuewiseError> {
  for (const [field, items] of childrenOf(model)) {
    const seen = new Set<string>();
    for (const [index, item] of Array.isArray(items) ? items.entries() : []) {
      const name = nameOf(item);
      if (name === undefined) continue;
      if (seen.has(name))
        yield fieldError("duplicate-name", "repeats an earlier name", [field, index, "name"], name, name);
      seen.add(name);
    }
  }
  for (const { what, defined, used } of references) {
    const known = new Set(Array.from(namesAt(model, defined.split(".")), ([name]) => name));
    // With nothing defined, the fault lies there and not with each use.
    for (const pattern of known.size > 0 ? used : []) {
      for (const [name, path] of namesAt(model, pattern.split("."))) {
        if (known.has(name)) continue;
        const complaint = `names an unknown ${what}, "${name}"; ${didYouMean(name, known)}`;
        yield fieldError("unknown-name", complaint, path, subjectAt(model, path), name);
      }
    }
  }
}
