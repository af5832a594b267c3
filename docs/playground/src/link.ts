// A link holds its model in the fragment, which a browser sends to no server.
import { readText } from "@queuewise/workloads";
import type { Example } from "./examples.js";

/** The most that a link may unpack to. */
const maxBytes = 16 * 1024 * 1024;

async function pack(text: string): Promise<string> {
  const gzipped = new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(gzipped).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function unpack(packed: string): Promise<string> {
  const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
  return readText(
    Uint8Array.from(binary, (character) => character.charCodeAt(0)),
    { maxBytes },
  );
}

/** The fragment that restores this text: an unchanged example by its name, and anything else in full. */
export async function fragmentFor(text: string, examples: readonly Example[]): Promise<string> {
  const example = examples.find((one) => one.text === text);
  return example ? `#example=${example.id}` : `#model=${await pack(text)}`;
}

/** The text that a fragment stands for, or undefined where it is not about a model. Throws if it is damaged. */
export async function textOfFragment(fragment: string, examples: readonly Example[]): Promise<string | undefined> {
  const fields = new URLSearchParams(fragment.slice(1));
  const [id, packed] = [fields.get("example"), fields.get("model")];
  if (id !== null) {
    const example = examples.find((one) => one.id === id);
    if (!example) throw new Error(`The link names the example "${id}", which this site does not have.`);
    return example.text;
  }
  if (packed === null) return undefined;
  try {
    // Without gzip's first bytes, what is left of a link would pass for plain text.
    if (packed.startsWith("H4sI")) return await unpack(packed);
  } catch {
    // Whatever the cause, the reader can only ask for the link again.
  }
  throw new Error("The link is damaged or cut short, so its model could not be restored.");
}
