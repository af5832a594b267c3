import { readModel } from "@queuewise/models";
import fc from "fast-check";
import { expect, test } from "vitest";
import { changeBetween } from "../../../../docs/playground/src/editor/changes.js";
import { boundsSoFar } from "../../../../docs/playground/src/progress-words.js";
import { faultsOf } from "../../../../docs/playground/src/solver/faults.js";

test("a change turns one text into the other, and leaves their common ends alone", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b") });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const { from, to, insert } = changeBetween(before, after);
      expect(from).toBeLessThanOrEqual(to);
      expect(before.slice(0, from) + insert + before.slice(to)).toBe(after);
    }),
  );
  expect(changeBetween("servers: 8 # now", "servers: 12 # now")).toEqual({ from: 9, to: 10, insert: "12" });
});

test("each fault has its line, which its message does not repeat", async () => {
  const faults = await readModel("kind: mmm\narrivalRate: -1\nmeanService: 1\nservers: x").catch(faultsOf);
  expect(faults).toEqual([
    { line: 2, column: 1, message: expect.stringMatching(/^arrivalRate/) },
    { line: 4, column: 1, message: expect.stringMatching(/^servers/) },
  ]);
});

test("bounds so far are rounded outwards", () => {
  expect(boundsSoFar({ lower: 0.123499, upper: 0.123501 })).toBe("The answer is at least 0.1234 and at most 0.1236.");
  expect(boundsSoFar({ lower: 0, upper: Infinity })).toBe("The answer is at least 0.");
  expect(boundsSoFar()).toBe("");
});
