import type { NetworkClass } from "@queuewise/product-form-convolution";
import type { Reader } from "./reader.js";
import type { JmvaStation } from "./stations.js";
import type { XmlElement } from "./xml.js";

export function checkPriorities(reader: Reader, classes: ReadonlyMap<string, XmlElement>): void {
  const priorities = Array.from(classes, ([name, element]) => {
    const priority = reader.number(element, element.attributes.get("priority") ?? "0", `the priority of "${name}"`);
    return { name, element, priority };
  });
  const [first] = priorities;
  const other = priorities.find(({ priority }) => Math.abs(priority - first.priority) > 0);
  if (!other) return;
  const message =
    `priorities that differ have no product form, and cannot be solved: "${other.name}" has priority ` +
    `${other.priority}, and "${first.name}" has ${first.priority}`;
  reader.fault(other.element, "unsupported", message);
}

/** @param reference - The class's entry under `ReferenceStation`. An open class is always counted as it arrives. */
export function readClass(
  reader: Reader,
  [name, element]: [string, XmlElement],
  stations: ReadonlyMap<string, JmvaStation>,
  reference?: XmlElement,
): NetworkClass {
  const services = [...stations].flatMap(([station, given]) => {
    const service = given.services.get(name);
    return service ? { station, ...service } : [];
  });
  const work = {
    serviceTimes: Object.fromEntries(services.map(({ station, times }) => [station, times[0]])),
    visits: Object.fromEntries(services.map(({ station, visits }) => [station, visits])),
  };
  const size = (key: string): number =>
    reader.number(element, reader.attribute(element, key), `the ${key} of "${name}"`);
  if (element.tag === "openclass") return { name, arrivalRate: size("rate"), ...work };

  const referenceStation = reference && reader.attribute(reference, "refStation");
  if (reference && referenceStation !== undefined) reader.isKnown(reference, referenceStation, stations, "station");
  return { name, population: size("population"), ...(referenceStation !== undefined && { referenceStation }), ...work };
}
