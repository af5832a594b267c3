import { childrenOf } from "../tree.js";
import { fileLimits } from "./limits.js";

/** The keys in the whole value, or NaN where it nests too deeply. */
function countKeys(value: unknown, depth: number): number {
  if (depth > fileLimits.depth) return NaN;
  const own = Array.isArray(value) ? 0 : 1;
  return childrenOf(value).reduce((count, [, child]) => count + own + countKeys(child, depth + 1), 0);
}

/**
 * The fast way to read sound JSON. It returns undefined for anything else, a repeated key included, and leaves it to
 * the YAML parser, which is far slower but says what is wrong and where.
 */
export function parseSoundJson(text: string): unknown {
  try {
    const data: unknown = JSON.parse(text);
    // Outside strings, JSON has a colon for each key and no other.
    const colons = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[^":]+/g, "").length;
    return countKeys(data, 0) === colons ? data : undefined;
  } catch {
    return undefined;
  }
}
