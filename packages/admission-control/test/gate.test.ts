import { expectError } from "@queuewise/oracles/assertions";
import { describe, expect, it } from "vitest";
import { admitProbability, createGate } from "../src/index.js";
import { best, exchange, paperTargets } from "./models.js";

const classes = [{ name: "__proto__" }, { name: "b" }];

function fill(gate, name) {
  const permits = [];
  for (let permit; permits.length < 100 && (permit = gate.tryAcquire(name));) permits.push(permit);
  return permits;
}

describe("a gate", () => {
  it("enforces the partition of a result", () => {
    const gate = createGate(best("partition", exchange(0.85), paperTargets));
    expect([fill(gate, "b").length, fill(gate, "a").length]).toEqual([5, 23]);
    expect([gate.inSystem("a"), gate.inSystem("b")]).toEqual([23, 5]);
  });

  it("enforces a sharing policy, and frees a place once however often it is released", () => {
    const gate = createGate({ classes, policy: { type: "sharing", weights: [1, 3], pool: 8 } });
    const [{ release }] = fill(gate, "b");
    expect(fill(gate, "__proto__")).toHaveLength(2);
    release();
    release();
    expect(gate.inSystem("b")).toBe(1);
    expect(fill(gate, "__proto__")).toHaveLength(3);
    release();
    expect(gate.tryAcquire("b")).toBeUndefined();
  });

  it.each([
    { type: "partition", limits: [null, 0] },
    { type: "sharing", weights: [0, 2], pool: 1 },
  ])("lets an unlimited class through and keeps a shut one out: $type", (policy) => {
    const gate = createGate({ classes, policy });
    expect([fill(gate, "__proto__").length, fill(gate, "b").length]).toEqual([100, 0]);
  });

  it("counts the permits that are out under a new policy", () => {
    const gate = createGate({ classes, policy: { type: "sharing", weights: [1, 1], pool: null } });
    const permits = fill(gate, "b");
    gate.setPolicy({ type: "sharing", weights: [0, 1], pool: 99 });
    expect(gate.tryAcquire("__proto__")).toBeDefined();
    permits[0].release();
    expect(gate.tryAcquire("b")).toBeUndefined();
    permits[1].release();
    expect(fill(gate, "b")).toHaveLength(1);
  });

  it("keeps its own copy of the policy", () => {
    const policy = { type: "partition", limits: [1, 1] };
    const gate = createGate({ classes, policy });
    policy.limits[1] = 9;
    expect(fill(gate, "b")).toHaveLength(1);
  });

  it("refuses what it cannot enforce", () => {
    const gate = createGate({ classes: [{ name: "batch" }], policy: { type: "partition", limits: [1] } });
    expectError(() => gate.tryAcquire("bacth"), "unknown-name", 'did you mean "batch"?');
    expectError(() => gate.setPolicy({ type: "region", corners: [[1]] }), "invalid-value", "one of partition, sharing");
    expectError(() => gate.setPolicy({ type: "partition", limits: [1, 2] }), "invalid-value", "policy.limits");
    expectError(
      () => createGate(best("partition", exchange(1), { maxResponse: 1, minThroughput: 9 })),
      "missing-field",
    );
    expectError(() => createGate({ classes: [null] }), "invalid-value", "classes[0]");
    expectError(() => createGate({ classes: [{ name: "a" }, { name: "a" }] }), "duplicate-name", "classes[1].name");
    expectError(() => createGate(null), "invalid-value", "an object");
  });
});

describe("admitProbability", () => {
  it("reads a region", () => {
    const policy = {
      type: "region",
      corners: [
        [3, 1],
        [1, 2],
      ],
    };
    expect([0, 1].map((c) => admitProbability(policy, Int32Array.of(2, 1), c))).toEqual([1, 0]);
    expect([0, 1].map((c) => admitProbability(policy, [1, 1], c))).toEqual([1, 1]);
  });

  it("reads a table", () => {
    const policy = { type: "table", admit: [[[1, 0.25]], [[], [0.5]]] };
    expect([0, 1].map((c) => admitProbability(policy, [0, 1], c))).toEqual([0.25, 0]);
    expect([0, 1].map((c) => admitProbability(policy, [1, 0], c))).toEqual([0, 0.5]);
  });
});
