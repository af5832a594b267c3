import { solveCapacity } from "@queuewise/lp-capacity";
import { expectClose, expectError } from "@queuewise/oracles/assertions";
import { exactCapacity } from "@queuewise/oracles/capacity";
import fc from "fast-check";
import { expect, test } from "vitest";
import { job, machine, smallModels } from "./models.js";

test("the corners of one machine, by hand", () => {
  const model = machine({ memory: 7 }, job("a", { memory: 3 }, 2), job("b", { memory: 2 }, 1));
  expect(solveCapacity({ ...model, region: true }).region).toEqual([
    [0, 3],
    [0.5, 2],
    [1, 0],
  ]);
});

test("the corners turn, and each ray meets their outline at the exact bound for its mix", () => {
  const pairs = smallModels({ maxClasses: 2 }).filter(({ classes }) => classes.length === 2);
  const property = fc.property(pairs, (model) => {
    const { region } = solveCapacity({ ...model, region: true });
    const edges = region.slice(1).map(([x, y], at) => ({ normal: [region[at][1] - y, x - region[at][0]], x, y }));
    edges
      .slice(1)
      .forEach(({ normal }, at) =>
        expect(normal[0] * edges[at].normal[1]).toBeGreaterThan(normal[1] * edges[at].normal[0]),
      );
    for (const first of [0, 1, 3, 5, 7, 9, 10]) {
      const classes = model.classes.map((given, at) => ({ ...given, share: at === 0 ? first : 10 - first }));
      const reach = edges.map(({ normal: [a, b], x, y }) => (10 * (a * x + b * y)) / (a * first + b * (10 - first)));
      expectClose(Math.min(...reach), exactCapacity({ ...model, classes }), 1e-12);
    }
  });
  fc.assert(property, { numRuns: 20 });
});

test("rates on the classes are sustainable inside the region, and not on or past its edge", () => {
  const at = (...rates) =>
    solveCapacity(
      machine(
        { memory: 7 },
        ...[3, 2].map((memory, k) => ({ name: `c${k}`, demand: { memory }, meanDuration: 1, arrivalRate: rates[k] })),
      ),
    );
  expect(at(0.5, 1)).toMatchObject({ status: "ok", arrivalRate: 1.5, leastLoadFactor: 0.5, headroom: 1.5 });
  expect([at(1, 2).status, at(1.6, 0.9).status, at(1.5, 0.9).status]).toEqual(["unstable", "unstable", "ok"]);
});

test("needs two classes", () => {
  expectError(
    () => solveCapacity({ ...machine({ cpu: 1 }, job("a", { cpu: 1 })), region: true }),
    "invalid-model",
    "two classes",
  );
});
