import type { NetworkStation } from "@queuewise/product-form-convolution";
import type { Reader } from "./reader.js";
import type { XmlElement } from "./xml.js";

/** One class at one station. */
interface Service {
  visits: number;
  /** The time between completions with 1, 2, … jobs present. Only a load-dependent station has more than one. */
  times: number[];
}

export interface JmvaStation {
  station: NetworkStation;
  /** By class. */
  services: Map<string, Service>;
}

/** The speeds that a load-dependent station's times amount to. Product form needs the same for every class. */
function speedsOf(reader: Reader, element: XmlElement, name: string, services: Map<string, Service>): number[] {
  const served = [...services].filter(([, { visits, times }]) => visits > 0 && times.some((time) => time > 0));
  const length = served.reduce((most, [, { times }]) => Math.max(most, times.length), 1);
  const lists = served.map(([, { times }]) =>
    Array.from({ length }, (_, n) => times[0] / times[Math.min(n, times.length - 1)]),
  );
  for (const [index, [jobClass, { times }]] of served.entries()) {
    if (times.includes(0)) {
      reader.fault(
        element,
        "invalid-value",
        `the service times of "${jobClass}" at "${name}" must all be above 0, or all 0`,
      );
    } else if (lists[index].some((speed, n) => Math.abs(speed / lists[0][n] - 1) > 1e-9)) {
      const message =
        `the load-dependent service times of "${jobClass}" at "${name}" are not in proportion to those of ` +
        `"${served[0][0]}", so there is no product form`;
      reader.fault(element, "unsupported", message);
    }
  }
  return lists[0] ?? [1];
}

export function readStation(
  reader: Reader,
  [name, element]: [string, XmlElement],
  classes: ReadonlyMap<string, XmlElement>,
): JmvaStation {
  const isLoadDependent = element.tag === "ldstation";
  const [timeList, visitList] = reader.parts(element, ["servicetimes", "visits"], 2);
  const times = reader.byName(reader.children(timeList, ["servicetime", "servicetimes"]), "customerclass", classes);
  const visits = reader.byName(reader.children(visitList, ["visit"]), "customerclass", classes);

  const services = new Map<string, Service>();
  for (const jobClass of timeList && visitList ? classes.keys() : []) {
    const [time, visit] = [times.get(jobClass), visits.get(jobClass)];
    if (!time || !visit) {
      reader.fault(element, "missing-field", `"${name}" has no ${time ? "visits" : "service time"} for "${jobClass}"`);
      continue;
    }
    const what = `the service time of "${jobClass}" at "${name}"`;
    services.set(jobClass, {
      times: isLoadDependent ? reader.numbers(time, time.text, what) : [reader.number(time, time.text, what)],
      visits: reader.number(visit, visit.text, `the visits of "${jobClass}" to "${name}"`),
    });
  }

  if (element.tag === "delaystation") return { station: { name, type: "delay" }, services };
  const servers = reader.number(element, element.attributes.get("servers") ?? "1", `the servers of "${name}"`);
  if (!isLoadDependent) return { station: servers === 1 ? { name } : { name, servers }, services };
  if (servers > 1) {
    const message = `"${name}" is load-dependent and has ${servers} servers; put their effect into its service times`;
    reader.fault(element, "unsupported", message);
  }
  return { station: { name, speeds: speedsOf(reader, element, name, services) }, services };
}
