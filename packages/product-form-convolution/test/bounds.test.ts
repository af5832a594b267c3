import { expectClose } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solveNetwork } from "../src/index.js";
import { between, closed, closedNetworks, delay, mixedNetworks, network, solved } from "./models.js";

const fixedRate = fc.constantFrom({}, {}, delay, { speeds: [2, 2] });
const networks = fc.oneof(
  closedNetworks({ most: 9 }),
  closedNetworks({ station: fixedRate, most: 9 }),
  mixedNetworks(9),
);

test("the exact answer lies within every bound", () => {
  fc.assert(
    fc.property(networks, (model) => {
      const misses = solved(model).classes.flatMap((jobClass) =>
        [jobClass.bounds?.asymptotic, jobClass.bounds?.balanced].flatMap((bounds) =>
          Object.entries(bounds ?? {}).filter(
            ([key, { lower, upper }]) =>
              !(lower <= jobClass[key] * (1 + 1e-13) && jobClass[key] <= upper * (1 + 1e-13)),
          ),
        ),
      );
      expect(misses).toEqual([]);
    }),
    { numRuns: 500 },
  );
});

test("the bounds of single servers are the textbook's", () => {
  // D = 6, the largest demand is 3, the mean 2, and 6 is spent away from the queues.
  const { bounds } = solved(network([{}, {}, {}, delay], [{ population: 4, meanThink: 5, demands: [1, 2, 3, 1] }]))
    .classes[0];
  expect(bounds).toEqual({
    standing: "proven",
    leastResponse: 7,
    throughputLimit: 1 / 3,
    saturationPopulation: 4,
    asymptotic: { throughput: { lower: 4 / 30, upper: 1 / 3 }, meanResponse: { lower: 7, upper: 25 } },
    balanced: { throughput: { lower: 4 / 19.2, upper: 4 / 15 }, meanResponse: { lower: 10, upper: 14.2 } },
  });
});

test("bounds follow servers, speeds, delays and open load", () => {
  const boundsOf = (station, population, arrivalRate = 0) =>
    solved(
      network(
        [station],
        [
          { population, demands: [1] },
          { arrivalRate, demands: [1] },
        ],
      ),
    ).classes[0].bounds;
  expect(boundsOf({ servers: 4 }, 12).asymptotic.meanResponse).toEqual({ lower: 3, upper: 3 });
  expect(boundsOf({ servers: 4 }, 12, 2).asymptotic.meanResponse).toEqual({ lower: 6, upper: 7.5 });
  expect(boundsOf({ speeds: [1, 4, 0.5] }, 2)).toMatchObject({
    leastResponse: 0.5,
    throughputLimit: 4,
    asymptotic: { meanResponse: { upper: 1 } },
  });
  expect(boundsOf({}, 3, 0.5).balanced.meanResponse).toEqual({ lower: 6, upper: 6 });
  expect(boundsOf(delay, 3)).toMatchObject({ throughputLimit: null, saturationPopulation: null });
  for (const station of [delay, { servers: 4 }, { speeds: [1, 2] }])
    expect(boundsOf(station, 9)).not.toHaveProperty("balanced");
});

const withTarget = (model, maxResponse) => ({
  ...model,
  classes: model.classes.with(0, { ...model.classes[0], maxResponse }),
});

test("the largest population meets the target with all below it, and the next does not", () => {
  fc.assert(
    fc.property(closedNetworks(), between(11, 60), (model, tenths) => {
      const responseAt = (population) =>
        solved({ ...model, classes: model.classes.with(0, { ...model.classes[0], population }) }).classes[0]
          .meanResponse;
      const target = (responseAt(1) * tenths) / 10 + 0.001;
      const { maxPopulation } = solved(withTarget(model, target)).classes[0];
      for (let n = 1; n <= Math.min(maxPopulation ?? 9, 40); n++) expect(responseAt(n)).toBeLessThanOrEqual(target);
      expect(maxPopulation === null || responseAt(maxPopulation + 1) > target).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test("a target on a boundary is met, and one below a lone job's response is infeasible", () => {
  const model = closed([{}], [0.1], 7);
  expect(solved(withTarget(model, 0.3)).classes[0].maxPopulation).toBe(3);
  expect(solved(withTarget(model, 0.1)).classes[0].maxPopulation).toBe(1);
  expect(solved(withTarget(model, null)).classes[0]).not.toHaveProperty("maxPopulation");
  expect(solved(withTarget(closed([delay], [1], 7), 1)).classes[0].maxPopulation).toBeNull();
  expect(solveNetwork(withTarget(model, 0.05))).toEqual({
    status: "infeasible",
    reason: 'even one job of "A" has a mean response of 0.1, above its maxResponse of 0.05.',
    class: "A",
    meanResponse: 0.1,
  });
});

test("an approximation finds a largest population in the billions", () => {
  const model = network([{}, {}], [{ population: 1, meanThink: 1e6, demands: [0.001, 0.0005] }], {
    method: "schweitzer",
  });
  // At saturation the population is (response + think time) / the largest demand.
  expectClose(solved(withTarget(model, 1000)).classes[0].maxPopulation, 1.001e9, 1e-5);
});
