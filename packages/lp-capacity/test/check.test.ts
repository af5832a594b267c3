import { checkCapacity } from "@queuewise/lp-capacity";
import { expectError } from "@queuewise/oracles/assertions";
import { expect, test } from "vitest";
import { job, machine } from "./models.js";

// By hand: one large and one small job fill the machine.
const model = machine({ memory: 3 }, job("large", { memory: 2 }), job("small", { memory: 1 }));
const entry = (jobs, timeShare) => ({ pool: "machine", jobs, timeShare });
const claim = {
  maxArrivalRate: 2,
  upperBound: 2,
  schedule: [entry({ small: 1, large: 1 }, 1)],
  pools: [{ count: 1, price: 2 }],
  classes: [{ price: 2 }, { price: 0 }],
};

test("accepts a sound claim", () => {
  expect(checkCapacity(model, claim)).toEqual({ isValid: true, faults: [], reachedRate: 2, provenBound: 2 });
  expect(checkCapacity(model, claim, { signal: { aborted: true } }).stopped).toBe("aborted");
});

test.each([
  [{ maxArrivalRate: 2.00000001 }, "the schedule reaches 2, not 2.00000001"],
  [{ schedule: [entry({ large: 1 }, 1)] }, "the schedule reaches 0, not 2"],
  [{ schedule: [entry({ large: 2, small: 2 }, 0.5)] }, 'schedule[0] cannot run on the pool "machine"'],
  [{ schedule: [entry({ large: 1, small: 1 }, 1.5)] }, 'the time shares of the pool "machine" sum to 1.5'],
  [{ upperBound: 1.99999999 }, "the prices prove 2, not 1.99999999"],
  [{ classes: [{ price: 1 }, { price: 1 }] }, "the prices prove 3, not 2"],
  [{ classes: [{ price: 0 }, { price: 0 }] }, "the prices prove no bound, not 2"],
])("finds the fault in %j", (change, fault) => {
  expect(checkCapacity(model, { ...claim, ...change })).toMatchObject({
    isValid: false,
    faults: expect.arrayContaining([fault]),
  });
});

test("takes the counts from the model", () => {
  expect(
    checkCapacity(model, { ...claim, maxArrivalRate: 4, upperBound: 4, pools: [{ count: 2, price: 2 }] }).reachedRate,
  ).toBe(2);
});

test("refuses a claim that is about another model", () => {
  expectError(() => checkCapacity(model, { ...claim, classes: [] }), "invalid-value", "classes must have 2 items");
  expectError(() => checkCapacity(model, { status: "infeasible" }), "missing-field", "pools");
  expectError(
    () => checkCapacity(model, { ...claim, schedule: [entry({ large: 1 }, -1)] }),
    "invalid-value",
    "timeShare",
  );
});
