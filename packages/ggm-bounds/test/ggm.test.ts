import { expectClose, expectError } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solveGgm } from "../src/index.js";
import { boundsOf, queue, queues, solved } from "./solved.js";

const nothing = { lower: 0, estimate: 0, upper: 0 };

test("sizing gives the fewest servers by the estimate and by the proven bound", () => {
  fc.assert(
    fc.property(queues, fc.constantFrom(0.01, 0.3, 7), (model, maxWait) => {
      const { sizing } = solved({ ...model, maxWait });
      const wait = (servers, figure) => (servers && solveGgm({ ...model, servers }).meanWait?.[figure]) ?? Infinity;
      for (const [servers, figure] of [
        [sizing.suggestedServers, "estimate"],
        [sizing.guaranteedServers, "upper"],
      ]) {
        expect(wait(servers, figure)).toBeLessThanOrEqual(maxWait * (1 + 1e-12));
        if (servers > 1) expect(wait(servers - 1, figure)).toBeGreaterThan(maxWait);
      }
    }),
    { numRuns: 40 },
  );
});

test("sizing takes the tighter target, counts a tie as met, and serves an unstable queue", () => {
  const sized = (rest) => solveGgm(queue(1, 0.8, 1, 1, { poissonArrivals: true, ...rest })).sizing.guaranteedServers;
  expect([
    sized({ maxWait: 4 }),
    sized({ maxResponse: 5, maxWait: null }),
    sized({ maxWait: 9, maxResponse: 4.9 }),
  ]).toEqual([1, 1, 2]);
  const overloaded = solveGgm(queue(2, 1, 1, 1, { maxWait: 1 }));
  expect(overloaded).toMatchObject({ status: "unstable", serversNeeded: 3, sizing: { suggestedServers: 3 } });
  expect(solved(queue(2, 0.5, 1, 1, { maxWait: null }))).toStrictEqual(solved(queue(2, 0.5, 1, 1)));
});

test.each([
  [{ maxResponse: 0.5 }, "maxResponse: service alone takes 1"],
  [{ maxResponse: 1 }, "maxResponse: it leaves too little time to wait"],
  [{ maxWait: 0, poissonArrivals: true, exponentialService: true }, "maxWait: it leaves too little time to wait"],
  [{ maxWait: 1e-30 }, "maxWait: it leaves too little time to wait"],
])("%o is infeasible", (rest, words) => {
  expect(solveGgm(queue(2, 0.5, 1, 1, rest))).toEqual({ status: "infeasible", reason: expect.stringContaining(words) });
});

test("where nothing varies nobody waits, at full load too", () => {
  const full = solved({ ...queue(7, 1, 0, 0), arrivalRate: 0.07, meanService: 100, maxWait: 0, targetWait: 0 });
  expect(full).toMatchObject({
    standing: "exact",
    utilization: 1,
    meanWait: nothing,
    heavyTraffic: { serviceLevel: 1 },
  });
  expect(full.sizing).toEqual({ suggestedServers: 7, guaranteedServers: 7 });
  const overloaded = solveGgm(queue(2, 2, 0, 0));
  expect(overloaded).toMatchObject({ serversNeeded: 4, reason: expect.stringContaining("at least 4 servers, not 2") });
});

test("the load and the sizing do not depend on the unit of time", () => {
  // M/M/1 at half load waits for one service time.
  const result = solved(
    queue(1, 0.5, 1, 1, { poissonArrivals: true, arrivalRate: 4, meanService: 1 / 8, maxWait: 1 / 8 }),
  );
  expect(result).toMatchObject({ offeredLoad: 0.5, sizing: { suggestedServers: 1, guaranteedServers: 1 } });
});

test("a service level needs a target wait", () => {
  expect(solved(queue(1, 0.5, 2, 2, { percentiles: [0.5] })).heavyTraffic).not.toHaveProperty("serviceLevel");
});

test("an arrival rate of 0 is fine", () => {
  const result = solved(queue(3, -0, 2, 2, { percentiles: [0.5] }));
  expect(result).toMatchObject({ standing: "exact", offeredLoad: 0, meanWait: nothing, meanInSystem: nothing });
  expect(result.heavyTraffic.percentiles).toEqual([{ p: 0.5, wait: 0, response: Math.LN2 }]);
});

test("the heavy-traffic law is exponential, with the mean of (34)", () => {
  const model = queue(4, 0.95, 2, 0.5, { percentiles: [0.99], targetWait: 3 });
  const { meanWait, meanResponse } = boundsOf(model)["kingman-conjecture"];
  const law = solved(model).heavyTraffic;
  expect(law).toMatchObject({ standing: "approximate", meanWait, meanResponse });
  expectClose(law.serviceLevel, 1 - Math.exp(-3 / meanWait), 1e-15);
  expectClose(law.percentiles[0].wait, meanWait * Math.log(100), 1e-15);
  expectClose(law.percentiles[0].response, meanResponse * Math.log(100), 1e-15);
});

test("a curve has the means at each stable rate, and nothing is given unasked", () => {
  const plain = solved(queue(2, 0.75, 2, 2));
  const { meanWait, meanResponse } = plain;
  const { curve } = solved(queue(2, 0.5, 2, 2, { curve: [2, 1.5] }));
  expect(curve).toEqual([{ arrivalRate: 1.5, utilization: 0.75, meanWait, meanResponse }]);
  for (const field of ["curve", "heavyTraffic", "scaled", "sizing"]) expect(plain).not.toHaveProperty(field);
});

test.each([
  [{ arrivalRate: NaN }, "invalid-value", "arrivalRate"],
  [{ meanService: 0 }, "invalid-value", "meanService"],
  [{ servers: 1.5 }, "invalid-value", "servers"],
  [{ servers: null }, "invalid-value", "servers"],
  [{ arrivalScv: undefined }, "missing-field", "arrivalScv"],
  [{ serviceScv: -1 }, "invalid-value", "serviceScv"],
  [{ serviceCv: 1 }, "unknown-field", 'did you mean "serviceScv"'],
  [{ poissonArrivals: 1 }, "invalid-value", "poissonArrivals must be true or false"],
  [{ poissonArrivals: true }, "invalid-value", "arrivalScv must be 1 where poissonArrivals is true"],
  [{ exponentialService: true }, "invalid-value", "serviceScv must be 1 where exponentialService is true"],
  [{ maxWait: -1 }, "invalid-value", "maxWait"],
  [{ maxResponse: -1 }, "invalid-value", "maxResponse"],
  [{ targetWait: -1 }, "invalid-value", "targetWait"],
  [{ scale: 0 }, "invalid-value", "scale"],
  [{ percentiles: [0, 1] }, "invalid-value", "percentiles[1]"],
  [{ percentiles: [-0.5] }, "invalid-value", "percentiles[0]"],
  [{ percentiles: ["0.5"] }, "invalid-value", "percentiles[0]"],
  [{ percentiles: 0.5 }, "invalid-value", "percentiles must be a list"],
  [{ curve: 1 }, "invalid-value", "curve must be a list"],
  [{ curve: [-1] }, "invalid-value", "curve[0]"],
  [{ curve: Array(1001).fill(1) }, "too-large", "items in curve"],
  [{ scale: 1e-320 }, "out-of-range", "scaled"],
])("solveGgm refuses %o", (rest, code, words) => {
  expectError(() => solveGgm(queue(2, 0.5, 2, 2, rest)), code, words);
});
