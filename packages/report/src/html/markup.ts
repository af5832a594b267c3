import { printable } from "../printable.js";

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&${{ "&": "amp", "<": "lt", ">": "gt" }[character] ?? "quot"};`);
}

/** An element that holds only text. */
export function tag(name: string, text: string, attributes = ""): string {
  return `<${name}${attributes}>${escaped(printable(text))}</${name}>`;
}

/** A drawn figure as markup. linkedom's own `outerHTML` leaves `&` bare in attributes, which would change a name. */
export function markupOf(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return escaped(node.textContent ?? "");
  const { localName, attributes, childNodes } = node as Element;
  const pairs = Array.from(attributes, ({ name, value }) => ` ${name}="${escaped(value)}"`);
  return `<${localName}${pairs.join("")}>${Array.from(childNodes, markupOf).join("")}</${localName}>`;
}
