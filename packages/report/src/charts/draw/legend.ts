import type { Key } from "../chart.js";
import { textElement } from "./element.js";
import { colorOf, fillOf, strokeOf } from "./style.js";
import { fitted } from "./text-width.js";

/** In pixels. */
const longestLabel = 480;

function shapeOf(key: Key): [tag: string, attributes: Record<string, string | number | undefined>] {
  const { fill, fillOpacity } = fillOf(key);
  const { stroke, strokeWidth, strokeDasharray } = strokeOf(key);
  const line = { fill: "none", stroke, "stroke-width": strokeWidth, "stroke-dasharray": strokeDasharray };
  if (key.type === "boxes" || key.type === "band")
    return ["path", { d: "M3 1h18v12h-18z", fill, "fill-opacity": fillOpacity }];
  if (key.type === "dot") return ["circle", { cx: 12, cy: 7, r: 4.5, fill: colorOf(key.ink) }];
  if (key.type === "ring") return ["circle", { cx: 12, cy: 7, r: 4.5, ...line }];
  if (key.type === "whisker") return ["path", { d: "M3 7h18M3 3v8M21 3v8", ...line }];
  return ["path", { d: key.type === "upright" ? "M12 0v14" : "M0 7h24", ...line }];
}

function swatch(document: Document, key: Key): Element {
  const create = (tag: string, attributes: ReturnType<typeof shapeOf>[1]): Element => {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes))
      if (value !== undefined) element.setAttribute(name, String(value));
    return element;
  };
  const svg = create("svg", { width: 24, height: 14, "aria-hidden": "true", style: "flex:none;margin-top:2px" });
  svg.append(create(...shapeOf(key)));
  return svg;
}

/** The legend is HTML, so that the browser wraps it, and it holds the figures that would crowd each other in the plot. */
export function drawLegend(keys: readonly Key[], document: Document): Element[] {
  const entries = keys.flatMap((key) => {
    if (key.label === undefined) return [];
    const entry = textElement(document, "span", "display:flex;gap:5px;min-width:0");
    entry.append(swatch(document, key), textElement(document, "span", "min-width:0", fitted(key.label, longestLabel)));
    return [entry];
  });
  if (entries.length === 0) return [];
  const legend = textElement(
    document,
    "div",
    "display:flex;flex-wrap:wrap;gap:2px 16px;margin:6px 0;font-size:13px;line-height:18px",
  );
  legend.append(...entries);
  return [legend];
}
