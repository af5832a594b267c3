import { expectClose, expectError } from "@queuewise/oracles/assertions";
import { exactErlangC, exactStates } from "@queuewise/oracles/birth-death";
import { expect, test } from "vitest";
import { erlangB, erlangC } from "../src/index.js";

test.each([
  [1, 0.5],
  [2, 1.6],
  [10, 0.125],
  [50, 49.5],
  [200, 150],
])("Erlang B and C equal the exact sums for %d servers and %d erlangs", (servers, load) => {
  expectClose(erlangC(servers, load), exactErlangC(servers, load).waitProbability, 1e-14);
  expectClose(erlangB(servers, load), exactStates({ arrivalRate: load, servers, capacity: servers })[servers], 1e-14);
});

test("the expansion for many servers keeps the recurrence of Erlang B, across its border too", () => {
  for (const servers of [1e5, 1e9, 1e13]) {
    for (const spread of [-20, -1, 0, 1.9, 2.1, 8]) {
      const load = servers + spread * Math.sqrt(servers);
      const lost = load * erlangB(servers, load);
      expectClose(erlangB(servers + 1, load), lost / (servers + 1 + lost), 1e-12);
    }
  }
});

test("the ends of the range", () => {
  expect([erlangB(5, 0), erlangC(5, 0)]).toEqual([0, 0]);
  expect([erlangB(0, 3), erlangC(0, 3)]).toEqual([1, 1]);
  expect([erlangC(4, 4), erlangC(4, 9), erlangB(4, 1e300)]).toEqual([1, 1, 1]);
  expect([erlangB(9e15, 1), erlangC(9e15, 4e15), erlangC(9e15, 8e15)]).toEqual([0, 0, 0]);
  expectClose(erlangB(1e15, 2e15), 0.5, 1e-14);
});

test.each([erlangB, erlangC])("%o names a bad argument", (erlang) => {
  expectError(() => erlang(2.5, 1), "invalid-value", "servers");
  expectError(() => erlang(2, NaN), "invalid-value", "offeredLoad");
});
