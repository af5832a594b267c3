import { expect } from "vitest";
import { readModel } from "../../src/index.js";

export const closedClass = (name, population, more = "") =>
  `<closedclass name="${name}" population="${population}" ${more}/>`;
export const openClass = (name, rate, more = "") => `<openclass name="${name}" rate="${rate}" ${more}/>`;

/** @param services - As class: [service time, visits]. */
export function station(tag, name, services, more = "") {
  const rows = (row, column) =>
    Object.entries(services)
      .map(([jobClass, values]) => `<${row} customerclass="${jobClass}">${values[column] ?? "1.0"}</${row}>`)
      .join("");
  const times = rows(tag === "ldstation" ? "servicetimes" : "servicetime", 0);
  return `<${tag} name="${name}" ${more}><servicetimes>${times}</servicetimes><visits>${rows("visit", 1)}</visits></${tag}>`;
}

export const references = (byClass) =>
  `<ReferenceStation>${Object.entries(byClass)
    .map(([name, at]) => `<Class name="${name}" refStation="${at}"/>`)
    .join("")}</ReferenceStation>`;

/** A file with each class and each station on a line of its own: the classes from line 3. */
export function jmva(classes, stations, { parameters = "", model = "" } = {}) {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    "<model><parameters><classes>",
    ...classes,
    "</classes><stations>",
    ...stations,
    `</stations>${parameters}</parameters>`,
    `${model}</model>`,
  ].join("\n");
}

export async function refusal(text) {
  const error = await readModel(text).catch((thrown) => thrown);
  expect(error.name).toBe("QueuewiseError");
  return error;
}
