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
