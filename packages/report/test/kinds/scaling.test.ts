import { expect, test } from "vitest";
import { shown } from "./mmm-shown.js";

const figureSix = { kind: "scaling", arrivalRate: 0.8, meanService: 2, servers: 2 };

test("Kleinrock's figure 6", async () => {
  const { answer, text, rows } = await shown(figureSix);
  expect(answer).toContain("a mean response of 5.556, against 10 with a queue each");
  expect(text).toContain("(d) separate queues 1.6 2 1 4 5");
  expect(text).not.toMatch(/network|Other scales/);
  expect(rows.map(({ name }) => name)).toEqual([..."abcdef"]);
});

test("each list that is asked for has its table and its rows", async () => {
  const { answer, text, rows } = await shown({
    ...figureSix,
    arrivalRate: 0.25,
    servers: 1,
    splits: [1],
    scales: [
      { load: 4, speed: 1 },
      { load: 2, speed: 2 },
    ],
    growth: [3],
    channels: [{ name: "link", arrivalRate: 0.5, meanService: 1 }],
  });
  expect(answer).toBe("One server has nothing to pool: its mean response is 4.");
  for (const line of ["4× 1× 200% (unstable)", "2× 2× 50% 1 2", "3× 2× 75% 3 4", "network in 4 on", "link 50% 1 2"]) {
    expect(text).toContain(line);
  }
  expect(rows.slice(6).map(({ list }) => list)).toEqual(["splits", "scales", "scales", "growth", "channels"]);
});
