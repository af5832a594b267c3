import { expectClose, expectError, expectOk } from "@queuewise/oracles/assertions";
import { describe, expect, it } from "vitest";
import { checkModel, solve } from "../../src/index.js";

// de Waal's exchange, with a service of 10 ms as its unit of time.
const classes = [
  { name: "calls", arrivalRate: "85/s", meanService: "10ms" },
  { name: "tasks", arrivalRate: "1800/min", meanService: "10ms" },
];
const targets = { maxResponse: "200ms", minThroughput: "20/s" };
const solved = async (fields) => expectOk(await solve({ kind: "admission", classes, ...fields }));

describe("kind admission", () => {
  it("reads units, and finds table 1's partitions", async () => {
    const robustness = { arrivalRates: ["6000/min"], adaptive: true, maxResponse: null };
    const result = await solved({ optimize: { family: "partition", ...targets }, robustness });
    expect(result.policy.limits).toEqual([23, 5]);
    expect(result.robustness.points).toMatchObject([{ arrivalRate: 100, best: { policy: { limits: [18, 5] } } }]);
  });

  it("passes an LP solver to the family any, and takes its table back as a policy", async () => {
    const result = await solved({ optimize: { family: "any", ...targets } });
    expectClose(result.classes[0].throughput, 79.625376, 1e-7);
    expect((await solved({ policy: result.policy })).classes).toEqual(result.classes);
  });

  it.each([
    { type: "partition", limits: [null, 0] },
    { type: "sharing", weights: [0, 1], pool: 4 },
    { type: "region", corners: [[2, 0]] },
  ])("takes a policy of type $type", async (policy) => {
    expect((await solved({ policy })).policy).toEqual(policy);
  });

  it("passes the search options on", async () => {
    const model = { kind: "admission", classes, optimize: { family: "sharing", ...targets } };
    expect((await solve(model, { signal: { aborted: true } })).stopped).toBe("aborted");
  });

  it.each([
    [{ policy: { type: "pool" } }, "invalid-value", "policy.type must be one of partition, sharing, region, table"],
    [{ policy: { type: "partition", limits: [1.5, 1] } }, "invalid-value", "policy.limits[0]"],
    [{ policy: { type: "sharing", weigths: [1, 1], weights: [1, 1], pool: 2 } }, "unknown-field", '"weights"'],
    [{ optimize: { ...targets, family: "best" } }, "invalid-value", "one of partition, sharing, any"],
    [{ optimize: { family: "any", maxResponse: 1 } }, "missing-field", "optimize.minThroughput"],
  ])("refuses %j", (fields, code, words) => {
    expectError(() => checkModel({ kind: "admission", classes, ...fields }), code, words);
  });
});
