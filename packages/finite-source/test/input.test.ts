import { expectError } from "@queuewise/oracles/assertions";
import { expect, test } from "vitest";
import { solve, sourcesOf } from "./models.js";

const web = { name: "web", meanThink: 2, meanService: 1 };
const only = (change) => ({ sources: [{ ...web, ...change }] });
const heavy = Array.from({ length: 100 }, (_, group) => [1, 1 + group / 100, 1e5]);

test.each([
  [{ sources: [] }, "invalid-value", "sources must not be empty"],
  [{ sources: [web, web] }, "duplicate-name", 'sources[1].name of "web"'],
  [only({ meanThink: 0 }), "invalid-value", 'sources[0].meanThink of "web"'],
  [only({ meanService: -1 }), "invalid-value", 'sources[0].meanService of "web"'],
  [only({ meanService: 1e101 }), "out-of-range", "1e100"],
  [only({ meanService: 1e-101 }), "out-of-range", "1e100"],
  [only({ meanThink: 1e308, meanService: 1e308, count: 9 }), "out-of-range", "other units"],
  [only({ count: 1.5 }), "invalid-value", 'sources[0].count of "web"'],
  [only({ count: 1e7 + 1 }), "too-large", "10,000,000"],
  [only({ thinkTime: 1 }), "unknown-field", "thinkTime"],
  [only({ maxWait: -1 }), "invalid-value", 'sources[0].maxWait of "web"'],
  [{ sources: Array(100_001).fill(web) }, "too-large", "100,000"],
  [{ sources: sourcesOf(...heavy), servers: 6e6 }, "too-large", "terms"],
  [{ servers: 0 }, "invalid-value", "servers"],
  [{ servers: undefined }, "missing-field", "servers is missing: give it, or give maxResponse or maxWait"],
  [{ servers: undefined, loss: true }, "missing-field", "maxBlockingProbability"],
  [{ servers: undefined, maxWait: 1, maxPopulationOf: "web" }, "missing-field", "servers"],
  [{ server: 1 }, "unknown-field", 'did you mean "servers"'],
  [{ discipline: "lifo" }, "invalid-value", "discipline must be one of processor-sharing, random-reallocation"],
  [{ loss: "yes" }, "invalid-value", "loss must be true or false"],
  [{ maxResponse: 0 }, "invalid-value", "maxResponse"],
  [{ loss: true, maxBlockingProbability: 2 }, "invalid-value", "from 0 to 1"],
  [{ loss: true, maxWait: 1 }, "invalid-model", "nobody waits"],
  [{ maxBlockingProbability: 0.1 }, "invalid-model", "needs loss"],
  [{ maxPopulationOf: "web" }, "invalid-model", "maxPopulationOf needs a target"],
  [{ maxPopulationOf: "wbe", maxWait: 1 }, "unknown-name", 'did you mean "web"'],
  [{ sets: 1 }, "invalid-value", "sets must be a list"],
  [{ sets: [1] }, "invalid-value", "sets[0] must be an object"],
  [{ sets: [{ wbe: 1 }] }, "unknown-name", "sets[0].wbe"],
  [{ sets: [{ web: 2 }] }, "invalid-value", "at most the source's count, 1"],
  [{ sets: [{ web: -1 }] }, "invalid-value", "sets[0].web"],
  [{ ...only({ count: 1e7 }), sets: Array(11).fill({ web: 1e7 }) }, "too-large", "jobs in sets"],
])("bad input is refused (%#)", (change, code, words) => {
  expectError(() => solve({ servers: 1, sources: [web], ...change }), code, words);
});

test("the model is left as it was, and the result is plain JSON", () => {
  const sources = Object.freeze([Object.freeze({ ...web })]);
  const result = solve(Object.freeze({ sources, maxWait: 1, maxResponse: null, sets: [] }));
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
});

test.each([1e-100, 1e100])("a ratio of %d is within the limit", (meanService) => {
  expect(solve({ servers: 1, ...only({ meanThink: 1, meanService }) }).meanResponse).toBe(meanService);
});
