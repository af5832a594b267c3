import type { FieldPath } from "@queuewise/core";
import { isMap, isScalar, isSeq, parseDocument, type Scalar } from "yaml";

/** A number as it stands in a model's text. */
export interface WrittenNumber {
  path: FieldPath;
  /** The path in the model's own names: `["web", "demand", "cpu"]`. */
  names: string[];
  value: number;
  /** What follows the digits: `ms`, `%`, `/30min`. */
  unit: string;
  /** Where the digits start and end in the text. */
  from: number;
  to: number;
}

const deepest = 6;

function quantityIn(text: string, { range, type }: Scalar): Omit<WrittenNumber, "path" | "names"> | undefined {
  if (!range) return undefined;
  const quote = type?.startsWith("QUOTE") ? 1 : 0;
  const from = range[0] + quote;
  const written = text.slice(from, range[1] - quote);
  const [, digits, unit] = /^((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(\s*(?:[\p{L}%]+|\/.+))?$/iu.exec(written) ?? [];
  const value = Number(digits);
  return Number.isFinite(value) ? { value, unit: unit ?? "", from, to: from + digits.length } : undefined;
}

function* walk(text: string, node: unknown, path: FieldPath, names: string[]): Generator<WrittenNumber> {
  if (path.length > deepest) return;
  const quantity = isScalar(node) && quantityIn(text, node);
  if (quantity) yield { path, names, ...quantity };
  for (const { key, value } of isMap(node) ? node.items : []) {
    if (isScalar(key)) yield* walk(text, value, [...path, String(key.value)], [...names, String(key.value)]);
  }
  for (const [index, item] of isSeq(node) ? node.items.entries() : []) {
    const name = isMap(item) ? item.get("name") : undefined;
    const label = name === undefined ? `${names.at(-1)} ${index + 1}` : String(name);
    yield* walk(text, item, [...path, index], [...names.slice(0, -1), label]);
  }
}

/** A model's kind and every number in it, or undefined where the text is no YAML map. */
export function writtenNumbers(text: string): { kind: unknown; numbers: WrittenNumber[] } | undefined {
  const { contents, errors } = parseDocument(text, { uniqueKeys: false, prettyErrors: false });
  if (errors.length > 0 || !isMap(contents)) return undefined;
  return { kind: contents.get("kind"), numbers: [...walk(text, contents, [], [])] };
}
