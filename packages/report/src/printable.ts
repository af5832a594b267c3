/**
 * The text with every character that could steer a terminal, break a line or reorder one written as an escape such as
 * `\u001b`. Applied to a line of JSON, it leaves JSON with the same meaning.
 */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
