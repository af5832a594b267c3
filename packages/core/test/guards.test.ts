import { expectError } from "@queuewise/oracles/assertions";
import { expect, test } from "vitest";
import * as core from "../src/index.js";

test("an error carries its code, path, subject and the value received", () => {
  expect(() => core.checkPositive(-2, ["classes", 1, "share"], "web")).toThrow(
    expect.objectContaining({
      code: "invalid-value",
      path: ["classes", 1, "share"],
      subject: "web",
      received: -2,
      message: 'classes[1].share of "web" must be a number above 0, not -2',
    }),
  );
});

test.each([NaN, Infinity, -1, "1", null, [], {}])("no number guard takes %o", (value) => {
  for (const check of [core.checkPositive, core.checkNonNegative, core.checkProbability]) {
    expectError(() => check(value, ["x"]), "invalid-value", "x must be");
  }
  expectError(() => core.checkWhole(value, 0, ["x"]), "invalid-value", "x must be");
});

test("the ends of each range", () => {
  expectError(() => core.checkPositive(0, ["x"]), "invalid-value");
  expectError(() => core.checkPositive(undefined, ["x"]), "missing-field");
  expectError(() => core.checkWhole(1.5, 1, ["x"]), "invalid-value");
  expect([core.checkNonNegative(-0, []), core.checkProbability(1, []), core.checkWhole(1, 1, [])]).toEqual([0, 1, 1]);
});

test("unknown fields and names get a suggestion", () => {
  expectError(() => core.checkModelFields({ mean_service: 1 }, ["meanService"]), "unknown-field", '"meanService"?');
  expectError(
    () => core.checkKnownName("memroy", new Map([["memory", 0]]), "resource", []),
    "unknown-name",
    '"memory"?',
  );
  expect(core.didYouMean("zebra", ["cpu", "gpu"])).toBe("the known ones are cpu, gpu");
  expectError(() => core.checkChoice("x", ["a", "b"], ["policy"]), "invalid-value", "one of a, b");
});

test("named lists", () => {
  const check = (list) => core.checkNamedList(list, [], ["pools"]);
  expect(check([{ name: "__proto__" }, { name: "b" }]).get("__proto__")).toBe(0);
  expectError(() => check([]), "invalid-value", "pools must not be empty");
  expectError(() => check([{ name: "a" }, { name: "a" }]), "duplicate-name", '"a"');
  expectError(() => check([{}]), "missing-field", "pools[0].name");
  expectError(() => check([null]), "invalid-value", "pools[0]");
});

test("sizes and results", () => {
  expectError(() => core.checkSize(2000, 1000, "jobs", "group them"), "too-large", "2,000 jobs", "group them");
  expectError(() => core.checkFiniteResult({ a: [{ b: 1 }, { b: NaN }] }), "out-of-range", "a[1].b");
  expect(core.checkFiniteResult({ a: [null, 1] })).toEqual({ a: [null, 1] });
});

test("a deadline says why it stops", () => {
  expect(core.startDeadline({}).stopReason()).toBeUndefined();
  expect(core.startDeadline({ signal: AbortSignal.abort() }).stopReason()).toBe("aborted");
  expect(core.startDeadline({ timeLimit: Number.MIN_VALUE }).stopReason()).toBe("time-limit");
});

test("a time limit is in seconds", () => {
  expect(core.startDeadline({ timeLimit: 1e6 }).secondsLeft() / 1e6).toBeCloseTo(1, 3);
  expectError(() => core.startDeadline({ timeLimit: 0 }), "invalid-value", "timeLimit");
});

test("a size may reach its limit", () => {
  expect(() => core.checkSize(1000, 1000, "jobs", "group them")).not.toThrow();
  expect(() => core.checkSize(1e15, 1000, "jobs", "group them")).toThrow(
    expect.objectContaining({ path: [], received: 1e15, message: expect.stringContaining("over 1e15 jobs") }),
  );
});

test("guards pass on what is right, and never a negative zero", () => {
  expect([core.checkProbability(-0, []), core.checkWhole(-0, 0, [])]).toEqual([0, 0]);
  expect(core.checkChoice("b", ["a", "b"], [])).toBe("b");
  expect(() => core.checkModelFields({ kind: "mmm", unset: undefined }, [])).not.toThrow();
});

test.each([
  [() => core.checkPositive("1", ["x"]), 'x must be a number above 0, not "1"'],
  [() => core.checkPositive("1".repeat(99), ["x"]), `not "${"1".repeat(60)}"`],
  [() => core.checkPositive({}, ["x"]), "not an object"],
  [() => core.checkModelFields(1, []), /^the model must be an object/],
  [() => core.checkList("ab", 1, ["x"]), "x must be a list"],
  [() => core.checkList([1], 2, ["x"]), "x must have at least 2 items"],
  [() => core.checkKnownName(1, new Map(), "pool", ["x"]), "x must be the name of a pool"],
  [() => core.checkNamedList([{ name: "" }], [], ["x"]), "x[0].name must be non-empty text"],
  [() => core.checkNamedList([{ name: "a", size: 1 }], [], ["x"]), 'x[0].size of "a" is an unknown field'],
  [() => core.checkNamedList([{ name: 1, size: 1 }], [], ["x"]), "x[0].size is an unknown field"],
  [() => core.checkNamedList([{ name: "a" }, { name: "a" }], [], ["x"]), 'x[1].name of "a" repeats'],
  [() => core.checkFiniteResult({ a: NaN }), /^a in the result/],
])("an error says where and what: %#", (call, message) => {
  expect(call).toThrow(message);
});
