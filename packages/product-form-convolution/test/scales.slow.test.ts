import { expectClose } from "@queuewise/oracles/assertions";
import { convolveDirectly } from "@queuewise/oracles/network-convolution";
import fc from "fast-check";
import { test } from "vitest";
import { between, delay, listOf, network, solved } from "./models.js";

test.each([2, 20, 70])("demands and speeds from 1e-%d to its inverse keep full precision", (spread) => {
  const scaled = between(-100, 100).map((percent) => 10 ** ((spread * percent) / 100));
  const station = fc.oneof(
    fc.constantFrom({}, delay),
    between(2, 20).map((servers) => ({ servers })),
    listOf(scaled, 1, 6).map((speeds) => ({ speeds })),
  );
  const jobClass = fc.record({
    population: between(1, 11),
    demands: listOf(fc.oneof(scaled, scaled, fc.constant(0)), 2),
    first: scaled,
  });
  fc.assert(
    fc.property(listOf(station, 3), listOf(jobClass, 1, 2), listOf(between(0, 3), 3), (stations, classes, quarters) => {
      const demands = stations.map(({ speeds, servers = 1 }, k) => ((speeds?.at(-1) ?? servers) * quarters[k]) / 4);
      const closedClasses = classes.map(({ population, first, demands: others }) => ({
        population,
        demands: [first, ...others],
      }));
      const model = network(stations, [...closedClasses, { arrivalRate: 1, demands }]);
      const [result, { throughputs, jobs }] = [solved(model), convolveDirectly(model)];
      for (const [r, { throughput }] of result.classes.entries()) {
        expectClose(throughput, throughputs[r], 1e-13);
        for (const [k, { classes: parts }] of result.stations.entries()) {
          if (jobs[r][k] > 1e-300) expectClose(parts[r].meanInSystem, jobs[r][k], 1e-13);
        }
      }
    }),
    { numRuns: 80 },
  );
});
