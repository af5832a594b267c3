import { expectClose } from "@queuewise/oracles/assertions";
import { expect, test } from "vitest";
import { solve } from "../../src/index.js";

const stations = [
  { name: "cpu", processorPool: "cores" },
  { name: "disk", speeds: [1, 2] },
];
const processorPools = [{ name: "cores", processors: 2, states: true, fixedSplit: { step: 0.5 } }];
const modelOf = (jobClass, rest = {}) => ({
  kind: "network",
  stations,
  processorPools,
  classes: [{ name: "web", ...jobClass }],
  ...rest,
});

test("times, rates and shares take units", async () => {
  const routing = { entry: { cpu: "100%" }, transitions: { cpu: { cpu: "50%" } } };
  const result = await solve(
    modelOf(
      { arrivalRate: "60/min", serviceTimes: { cpu: "500ms" }, routing },
      { processorPools: [{ name: "cores", processors: 2 }] },
    ),
  );
  // M/M/2 at half load.
  expectClose(result.classes[0].meanResponse, 4 / 3, 1e-15);
});

test("every question reaches the solver", async () => {
  const questions = {
    distribution: true,
    sensitivity: true,
    curve: { class: "web", population: 5, points: null },
    equivalent: { stations: ["cpu"] },
  };
  const result = await solve(
    modelOf({ population: 3, meanThink: "1s", demands: { cpu: 1 }, maxResponse: "1s" }, questions),
  );
  expect(result).toMatchObject({
    classes: [{ maxPopulation: 2, sensitivity: { bestStation: "cpu" } }],
    processorPools: [
      { states: { length: 4 }, distribution: { length: 4 }, fixedSplit: { processors: { cpu: 2 }, step: 0.5 } },
    ],
    curve: { points: { length: 5 } },
    equivalent: { demand: 1, speeds: [1, 2, 2] },
  });
});

test("all faults come at once, with the names at fault", async () => {
  const model = modelOf(
    { population: 1.5, demands: { cpu: -1, dsik: 1 } },
    {
      stations: [
        { name: "cpu", processorPool: "core" },
        { name: "disk", speeds: [0] },
      ],
    },
  );
  const { errors } = await solve(model).catch((error) => error);
  expect(errors.map(({ path, subject }) => `${subject}: ${path.join(".")}`).sort()).toEqual([
    "cpu: stations.0.processorPool",
    "disk: stations.1.speeds.0",
    "web: classes.0.demands.cpu",
    "web: classes.0.demands.dsik",
    "web: classes.0.population",
  ]);
});
