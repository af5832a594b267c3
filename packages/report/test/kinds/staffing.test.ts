import { expect, test } from "vitest";
import { shown } from "./mmm-shown.js";

const calls = { kind: "staffing", arrivalRate: "100/30min", meanService: "3min", targetWait: "20s", serviceLevel: 0.8 };

test("the answer gives the servers, and the headcount before and after rounding", async () => {
  const { answer, rows } = await shown({ ...calls, shrinkage: 0.25 });
  expect(answer).toBe(
    "It takes 14 servers for 80% starting within 20 s. With 25% shrinkage, schedule 19 (18.67 before rounding up).",
  );
  expect(rows).toMatchObject([{ servers: "14", headcount: "19", unroundedHeadcount: String(14 / 0.75) }]);
  expect((await shown({ ...calls, shrinkage: 0.3 })).answer).toMatch(/schedule 20\.$/);
});

test("the answer names every target", async () => {
  const { answer } = await shown({
    ...calls,
    waitingRoom: 5,
    meanPatience: 60,
    percentileTargets: [{ p: 0.999, maxWait: 90, maxResponse: 1800 }],
    maxBlockingProbability: 0.0125,
    maxAbandonProbability: 0.05,
  });
  expect(answer).toContain(
    "a p99.9 wait of at most 90 s, a p99.9 response of at most 30 min, at most 1.25% turned away and at most 5% giving up.",
  );
});
