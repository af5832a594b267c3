import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Runner } from "../../../../docs/playground/src/solver/runner.js";

const done = { type: "done", faults: [] };

function setUp() {
  const [workers, heard] = [[], []];
  const runner = new Runner(() => {
    const worker = {
      jobs: [],
      isEnded: false,
      postMessage: ({ text }) => worker.jobs.push(text),
      terminate: () => (worker.isEnded = true),
      reply: (data) => worker.onmessage({ data }),
    };
    workers.push(worker);
    return worker;
  });
  const run = (text) => runner.run({ type: "solve", text }, (reply) => heard.push([text, reply]));
  return { runner, workers, heard, run };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("of the jobs that come during a quick one, only the newest runs, in the same worker", () => {
  const { workers, heard, run } = setUp();
  ["a", "b", "c"].forEach(run);
  workers[0].reply(done);
  vi.runAllTimers();
  expect(workers).toMatchObject([{ jobs: ["a", "c"], isEnded: false }]);
  expect(heard).toEqual([["a", done]]);
});

test("a slow job gives way to a newer one, and is not heard again", () => {
  const { workers, heard, run } = setUp();
  ["a", "b"].forEach(run);
  vi.runAllTimers();
  for (const worker of workers) worker.reply(done);
  expect(workers).toMatchObject([
    { jobs: ["a"], isEnded: true },
    { jobs: ["b"], isEnded: false },
  ]);
  expect(heard).toEqual([["b", done]]);
});

test("cancelling drops the waiting job too, and the next one gets a new worker", () => {
  const { runner, workers, run } = setUp();
  ["a", "b"].forEach(run);
  runner.cancel();
  vi.runAllTimers();
  run("c");
  expect(workers).toMatchObject([{ jobs: ["a"], isEnded: true }, { jobs: ["c"] }]);
});

test("a worker that fails ends its job with a fault", () => {
  const { workers, heard, run } = setUp();
  run("a");
  workers[0].onerror({});
  expect(heard).toEqual([
    ["a", { type: "done", faults: [{ message: "The solver stopped: it could not be loaded." }] }],
  ]);
  expect(workers[0].isEnded).toBe(true);
});
