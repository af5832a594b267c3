import { allColumns } from "@queuewise/oracles/capacity";
import fc from "fast-check";

const tenths = (min, max) => fc.noBias(fc.integer({ min, max })).map((value) => value / 10);

/** Machines with decimal amounts and segments. */
export const smallMachines = fc.record({
  resources: fc.tuple(tenths(0, 14), tenths(5, 20)),
  demands: fc.array(fc.tuple(tenths(0, 6), tenths(2, 12)), { minLength: 2, maxLength: 4 }),
  segments: fc.array(
    fc.record({ resource: fc.nat(1), size: tenths(0, 6), classes: fc.array(fc.nat(1), { maxLength: 3 }) }),
    { maxLength: 5 },
  ),
});

/** Every combination, by brute force in exact decimals. */
export function bruteForce({ resources, demands, segments }) {
  return allColumns({
    pools: [{ name: "machine", resources: { ...resources } }],
    classes: demands.map((demand, at) => ({ name: `${at}`, demand: { ...demand }, meanDuration: 1 })),
    segments: segments.map(({ resource, size, classes }) => ({
      resource: `${resource}`,
      size,
      classes: classes.map(String),
    })),
  }).map(({ counts }) => counts);
}
