// Where two packages describe the same system, each is the other's oracle: they share no code for it.
import { solveAdmission } from "@queuewise/admission-control";
import { engsetBlocking, solveFiniteSource } from "@queuewise/finite-source";
import { solveGgm } from "@queuewise/ggm-bounds";
import { solveCapacity } from "@queuewise/lp-capacity";
import { erlangB, solveMmm } from "@queuewise/mmm-scaling";
import { expectClose, expectOk } from "@queuewise/oracles/assertions";
import { solveNetwork } from "@queuewise/product-form-convolution";
import fc from "fast-check";
import { expect, test } from "vitest";

const whole = (min, max) => fc.integer({ min, max });
/** From 0.001 to 1000, evenly in the logarithm. */
const time = whole(-300, 300).map((exponent) => 10 ** (exponent / 100));
const load = whole(1, 999).map((thousandths) => thousandths / 1000);

test("a finite source is a closed network of a delay and a multi-server station", () => {
  const source = fc.record({ count: whole(1, 25), meanThink: time, meanService: time });
  fc.assert(
    fc.property(whole(1, 12), fc.array(source, { minLength: 1, maxLength: 3 }), (servers, groups) => {
      const sources = groups.map((group, index) => ({ name: `g${index}`, ...group }));
      const finite = expectOk(solveFiniteSource({ servers, sources }));
      const classes = sources.map(({ name, count, meanThink, meanService }) => ({
        name,
        population: count,
        meanThink,
        demands: { cpu: meanService },
      }));
      const network = expectOk(solveNetwork({ stations: [{ name: "cpu", servers }], classes }));
      expectClose(finite.utilization, network.stations[0].utilization, 1e-12);
      expectClose(finite.meanInSystem, network.stations[0].meanInSystem, 1e-12);
      for (const [index, { throughput, meanResponse }] of network.classes.entries()) {
        expectClose(finite.sources[index].throughput * sources[index].count, throughput, 1e-12);
        expectClose(finite.sources[index].meanResponse, meanResponse, 1e-12);
      }
    }),
  );
});

test("a processor pool is one multi-server station with the summed demand", () => {
  fc.assert(
    fc.property(whole(1, 16), whole(1, 300), time, time, time, (processors, population, a, b, disk) => {
      const pooled = expectOk(
        solveNetwork({
          processorPools: [{ name: "cpus", processors }],
          stations: [{ name: "disk" }, { name: "a", processorPool: "cpus" }, { name: "b", processorPool: "cpus" }],
          classes: [{ name: "jobs", population, demands: { a, b, disk } }],
        }),
      );
      const merged = expectOk(
        solveNetwork({
          stations: [{ name: "disk" }, { name: "cpu", servers: processors }],
          classes: [{ name: "jobs", population, demands: { cpu: a + b, disk } }],
        }),
      );
      expectClose(pooled.classes[0].throughput, merged.classes[0].throughput, 1e-12);
      expectClose(pooled.stations[1].meanInSystem, (merged.stations[1].meanInSystem * a) / (a + b), 1e-12);
    }),
  );
});

test("admission with one class is M/M/1/K", () => {
  fc.assert(
    fc.property(whole(1, 300), whole(10, 3000), time, (limit, thousandths, meanService) => {
      const arrivalRate = thousandths / 1000 / meanService;
      const queue = expectOk(solveMmm({ arrivalRate, meanService, servers: 1, capacity: limit }));
      for (const policy of [
        { type: "partition", limits: [limit] },
        { type: "sharing", weights: [3], pool: 3 * limit + 2 },
      ]) {
        const [jobs] = expectOk(
          solveAdmission({ classes: [{ name: "jobs", arrivalRate, meanService }], policy }),
        ).classes;
        for (const field of ["throughput", "meanResponse", "meanInSystem"])
          expectClose(jobs[field], queue[field], 1e-12, field);
        if (queue.blockingProbability > 1e-290) expectClose(jobs.blockingProbability, queue.blockingProbability, 1e-12);
      }
    }),
  );
});

test("the G/G/m bounds lie around M/M/m, and the estimate and an open network equal it", () => {
  fc.assert(
    fc.property(whole(1, 200), load, time, (servers, utilization, meanService) => {
      const arrivalRate = (utilization * servers) / meanService;
      const queue = expectOk(solveMmm({ arrivalRate, meanService, servers }));
      const { meanWait, meanResponse, bounds } = expectOk(
        solveGgm({ arrivalRate, meanService, servers, arrivalScv: 1, serviceScv: 1 }),
      );
      expect(meanWait.lower).toBeLessThanOrEqual(queue.meanWait);
      for (const bound of bounds.filter(({ side }) => side === "upper"))
        expect(bound.meanWait).toBeGreaterThanOrEqual(queue.meanWait);
      expectClose(meanResponse.estimate, queue.meanResponse, 1e-12);
      const network = expectOk(
        solveNetwork({
          stations: [{ name: "s", servers }],
          classes: [{ name: "c", arrivalRate, demands: { s: meanService } }],
        }),
      );
      // Rounding the load moves the answer by 1e-16 / (1 - utilization).
      expectClose(network.classes[0].meanResponse, queue.meanResponse, 1e-12);
    }),
  );
});

test("Engset's formula tends to Erlang B as the population grows", () => {
  const population = 1e6;
  const blocking = engsetBlocking({ population, servers: 10, meanThink: population - 1, meanService: 8 });
  // The two differ by about servers² / population.
  expectClose(blocking, erlangB(10, 8), 1e-4);
});

test("one class on one machine has the capacity at which M/M/m turns unstable", () => {
  fc.assert(
    fc.property(whole(1, 9), whole(9, 500), time, (cpu, cores, meanService) => {
      const { maxArrivalRate } = expectOk(
        solveCapacity({
          pools: [{ name: "machine", resources: { cpu: cores } }],
          classes: [{ name: "jobs", demand: { cpu }, meanDuration: meanService, share: 1 }],
        }),
      );
      const statusAt = (share) =>
        solveMmm({ arrivalRate: share * maxArrivalRate, meanService, servers: Math.floor(cores / cpu) }).status;
      expect([statusAt(1 - 1e-8), statusAt(1 + 1e-8)]).toEqual(["ok", "unstable"]);
    }),
  );
});
