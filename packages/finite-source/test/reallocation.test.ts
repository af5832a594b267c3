import { expectClose, expectError } from "@queuewise/oracles/assertions";
import { reallocationLaw } from "@queuewise/oracles/finite-source";
import { expect, test } from "vitest";
import { expectLaw, jobsOf, solve, sourcesOf } from "./models.js";

const discipline = "random-reallocation";

test("a slow job keeps its draw for longer, which the closed form leaves out", () => {
  // From the five balance equations: nobody, either job alone, and both with either one drawn.
  const [first] = solve({ servers: 1, sources: sourcesOf([1, 1], [1, 4]), discipline }).sources;
  expectClose(first.meanResponse, 75 / 23, 1e-15);
  expectClose(first.processorSharingResponse, 9 / 5, 1e-15);
});

test.each([
  ["three jobs", 1, sourcesOf([4, 1], [2, 3], [1, 5])],
  ["times far apart", 2, sourcesOf([2 ** 30, 1], [1, 2 ** 30], [2 ** -20, 2 ** -25])],
  ["a group", 2, sourcesOf([2, 1, 3], [1, 2])],
  ["two groups", 3, sourcesOf([2, 1, 2], [1, 4, 2])],
])("%s on %i servers equal the exact balance equations", (_, servers, sources) => {
  expectLaw({ servers, sources, discipline }, reallocationLaw(jobsOf(sources), servers), 1e-14);
});

test("equal service times give the product form at any size", () => {
  const model = { servers: 2, sources: sourcesOf([4, 1, 3000], [1, 1]) };
  expect(solve({ ...model, discipline })).toMatchObject({ ...solve(model), discipline });
});

test("groups with all but equal service, whose states span more than a double's range, give the product form", () => {
  const model = { servers: 7, sources: sourcesOf([1e-9, 1, 60], [3, 1 + Number.EPSILON, 10]) };
  expectClose(solve({ ...model, discipline }).sources[1].meanWait, solve(model).sources[1].meanWait, 1e-13);
});

test("a chain past the limit is refused", () => {
  const sources = sourcesOf(...Array.from({ length: 15 }, (_, job) => [1, 1 + job]));
  expectError(() => solve({ servers: 2, sources, discipline }), "too-large", "up to 11 jobs", "20,000 states");
});
