import { expectClose, expectOk } from "@queuewise/oracles/assertions";
import { expect, it } from "vitest";
import {
  simulateAdmission,
  simulateCapacity,
  simulateFiniteSource,
  simulateMmm,
  simulateNetwork,
} from "../src/index.js";
import { machine } from "./helpers.js";

const powerOf = (key) => (/^mean(Wait|Res)|^wait$|^response$/.test(key) ? 1 : /throughput|Rate$/.test(key) ? -1 : 0);

/** Expects times to grow by the factor, rates to fall by it, and all else to stay. */
function expectScaled(scaled, plain, factor, power = 0, path = "result") {
  if (typeof plain === "number") return expectClose(scaled, plain * factor ** power, 1e-9, path);
  if (typeof plain !== "object") return expect(scaled, path).toBe(plain);
  for (const key of Object.keys(plain).filter((key) => key !== "analytic" && key !== "notes")) {
    expectScaled(scaled[key], plain[key], factor, power || powerOf(key), `${path}.${key}`);
  }
}

const sources = (unit) => [
  { name: "pair", count: 2, meanThink: 3 * unit, meanService: unit },
  { name: "one", meanThink: unit, meanService: 2 * unit },
];
const classes = (unit) => [
  { name: "a", arrivalRate: 0.5 / unit, meanService: unit },
  { name: "b", arrivalRate: 0.25 / unit, meanService: 3 * unit },
];
const network = (unit) => ({
  stations: [{ name: "cpu" }],
  classes: [
    { name: "open", arrivalRate: 0.25 / unit, demands: { cpu: unit } },
    { name: "closed", population: 2, meanThink: 2 * unit, demands: { cpu: unit } },
  ],
});
const queue = (unit) => ({
  arrivalRate: 2 / unit,
  meanService: unit,
  servers: 2,
  meanPatience: unit,
  percentiles: [0.9],
});
const jobs = (unit) => machine(3, [1, 2, unit], [2, 1, 2 * unit]);

it.each([
  ["a queue", simulateMmm, queue],
  ["a finite source", simulateFiniteSource, (unit) => ({ servers: 1, sources: sources(unit) })],
  [
    "admission",
    simulateAdmission,
    (unit) => ({ classes: classes(unit), policy: { type: "partition", limits: [2, 1] } }),
  ],
  ["a network", simulateNetwork, network],
  ...["fcfs", "best-fit", "max-weight", "schedule"].flatMap((policy) => [
    [`the limit of ${policy}`, simulateCapacity, (unit) => ({ ...jobs(unit), simulation: { policy } })],
    [
      `the waits of ${policy}`,
      simulateCapacity,
      (unit) => ({ ...jobs(unit), arrivalRate: 0.5 / unit, simulation: { policy } }),
    ],
  ]),
])("%s: the unit of time changes the times and the rates alone", (_, simulate, modelIn) => {
  const [plain, scaled] = [1, 1024].map((unit) =>
    expectOk(simulate(modelIn(unit), { maxEvents: 2000, precision: 0.5 })),
  );
  expectScaled(scaled, plain, 1024);
});
