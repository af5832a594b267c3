import { printable } from "../../printable.js";

/** An HTML element that carries its own style, so that a figure needs no style sheet. */
export function textElement(document: Document, tag: string, style: string, text?: string): Element {
  const element = document.createElement(tag);
  element.setAttribute("style", style);
  if (text !== undefined) element.append(document.createTextNode(printable(text)));
  return element;
}
