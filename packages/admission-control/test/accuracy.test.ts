import { exactLargeRegion, exactRegion, partition, sharing } from "@queuewise/oracles/admission";
import { relativeError } from "@queuewise/oracles/assertions";
import { expect, it } from "vitest";
import { classesOf, expectFigures, FIELDS, limited, pooled } from "./models.js";

// Each case is two classes, the limits of a partition, and the weights and pool of a sharing policy.
const regions = [
  [
    "light load",
    1e-14,
    [
      [[0.01], [0.02, 2], [60, 40], [2, 3], 150],
      [[0.1, 0.5], [1e-3], [100, 12], [1, 7], 100],
    ],
  ],
  [
    "near saturation",
    1e-14,
    [
      [[0.7], [0.3], [90, 40], [3, 7], 400],
      [[0.4995, 2], [1e-3], [300, 5], [1, 40], 300],
    ],
  ],
  [
    "overload",
    1e-14,
    [
      [[5], [3, 2], [70, 50], [5, 3], 300],
      [[1000], [0.3], [150, 20], [1, 9], 150],
    ],
  ],
  [
    "very large",
    1e-13,
    [
      [[0.9], [0.3], [3000, 8], [1, 300], 3000],
      [[2], [1.5], [200, 150], [11, 12], 2500],
    ],
  ],
  [
    "widely spread scales",
    1e-14,
    [
      [[1e9, 1e-6], [1e-9, 1e3], [40, 20], [1, 2], 40],
      [[1e-12], [1e6, 1e6], [15, 25], [2, 1], 20],
    ],
  ],
];

it.each(regions)("is accurate in the region: %s", (_, budget, cases) => {
  let worst = 0;
  for (const [first, second, limits, weights, pool] of cases) {
    const classes = classesOf(first, second);
    const pairs = [
      [limited(classes, ...limits), exactLargeRegion(classes, partition(limits))],
      [pooled(classes, weights, pool), exactLargeRegion(classes, sharing(weights, pool))],
    ];
    for (const [result, exact] of pairs) {
      const errors = exact.flatMap((one, c) =>
        FIELDS.map((field) => relativeError(result.classes[c][field], one[field])),
      );
      worst = Math.max(worst, ...errors);
    }
  }
  expect(worst).toBeLessThan(budget);
});

it("has an oracle for large regions that agrees with the plain one", () => {
  const [classes, region] = [classesOf([0.7, 1.5], [2.5, 0.3]), sharing([2, 3], 11)];
  expectFigures({ classes: exactLargeRegion(classes, region) }, exactRegion(classes, region), 1e-15);
});
