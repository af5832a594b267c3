import { expectClose, expectError } from "@queuewise/oracles/assertions";
import { sum } from "@queuewise/oracles/exact";
import { queueOrderLaw } from "@queuewise/oracles/finite-source";
import { expect, test } from "vitest";
import { expectChainMeetsPaper, expectLaw, jobsOf, solve, sourcesOf } from "./models.js";

const discipline = "fcfs";
const unlike = (size) => sourcesOf(...Array.from({ length: size }, (_, job) => [3 + (job % 3), 1 + job]));

test.each([
  ["three jobs", 1, sourcesOf([4, 1], [2, 3], [1, 5])],
  ["three jobs", 2, sourcesOf([4, 1], [2, 3], [1, 5])],
  ["times far apart", 1, sourcesOf([2 ** 30, 1], [1, 2 ** 30], [2 ** -20, 2 ** -25])],
  ["heavy load", 1, sourcesOf([1, 2 ** 40], [2, 2 ** 41], [4, 2 ** 39])],
  ["a group", 2, sourcesOf([2, 1, 3], [1, 2])],
])("%s on %i servers equal the exact balance equations", (_, servers, sources) => {
  expectLaw({ servers, sources, discipline }, queueOrderLaw(jobsOf(sources), servers), 1e-14);
});

test.each([1, 2])("six jobs with all but equal service on %i servers give the product form", (servers) => {
  const equal = sourcesOf([1, 1], [2, 1], [3, 1], [50, 1], [2 ** -9, 1], [7, 1]);
  expectChainMeetsPaper(equal, servers);
});

test("a large group whose states span more than a double's range gives the product form", () => {
  const model = { servers: 1, sources: sourcesOf([1e-9, 1, 60], [1, 1 + Number.EPSILON]) };
  const [ordered, shared] = [solve({ ...model, discipline }), solve(model)];
  expect(ordered.method).toBe("markov-chain");
  expectClose(ordered.sources[1].meanWait, shared.sources[1].meanWait, 1e-13);
  expectClose(ordered.distribution[40], shared.distribution[40], 1e-13);
});

test("a set's probability is the sum over its orders", () => {
  const sources = unlike(3);
  const orders = queueOrderLaw(sources, 1).filter(({ present }) => present.toSorted().join() === "0,2");
  const { setProbabilities } = solve({ servers: 1, sources, discipline, sets: [{ s0: 1, s1: 0, s2: 1 }] });
  expectClose(setProbabilities[0], sum(orders.map(({ probability }) => probability)), 1e-14);
});

test("the paper's approximation stands beside each response", () => {
  const model = { servers: 1, sources: unlike(3) };
  const beside = solve({ ...model, discipline }).sources.map((source) => source.processorSharingResponse);
  expect(beside).toEqual(solve(model).sources.map((source) => source.meanResponse));
});

test.each([
  ["service times are equal", 3, sourcesOf([50, 1, 5000], [9, 1])],
  ["nobody waits", 30, unlike(30)],
])("any size is solved where %s", (_, servers, sources) => {
  expect(solve({ servers, sources, discipline })).toMatchObject({ ...solve({ servers, sources }), discipline });
});

test.each([
  [unlike(8), "too-large", "20,000 states"],
  [sourcesOf([1, 1, 200], [1, 2]), "too-large", "200 jobs"],
  [sourcesOf([1, 1], [1, 1e31]), "out-of-range", "1e30"],
])("a chain past a limit is refused (%#)", (sources, code, words) => {
  expectError(() => solve({ servers: 1, sources, discipline }), code, words);
});
