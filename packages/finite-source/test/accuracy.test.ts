import { expect, test } from "vitest";
import { sourcesOf, worstError } from "./models.js";

const different = (size, row) => sourcesOf(...Array.from({ length: size }, (_, job) => row(job)));
const mixed = different(150, (job) => [200 + ((job * 37) % 101), 1 + job]);
const spread = different(54, (job) => [3 * 2 ** 27, 5 * 2 ** job]);
const large = sourcesOf([7, 3, 2500], [10, 1, 1500], [1, 9000], [9000, 1], [2, 5]);

// The table in docs/models/finite-source.md states these budgets.
test.each([
  ["light load", mixed, [70, 140], 1e-14],
  ["near saturation", mixed, [30, 35, 40], 1e-14],
  ["overload", mixed, [1, 10], 1e-14],
  ["very large", large, [20, 890, 1500], 1e-13],
  ["widely spread scales", spread, [1, 25, 45], 1e-14],
])("%s is within its budget", (region, sources, serverCounts, budget) => {
  const worst = Math.max(...serverCounts.map((servers) => worstError(sources, servers)));
  expect(worst, region).toBeLessThan(budget);
});
