import { checkCapacity, solveCapacity } from "@queuewise/lp-capacity";
import { expectClose, expectOk } from "@queuewise/oracles/assertions";
import { allColumns, exactCapacity } from "@queuewise/oracles/capacity";
import { toNumber } from "@queuewise/oracles/exact";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { engines, smallModels } from "./models.js";

const total = (items, term) => items.reduce((sum, item, at) => sum + term(item, at), 0);

describe.each(engines)("with $engine, against the exact simplex over all combinations", ({ options }) => {
  test("the schedule does just the work of the bound, and the prices prove it", () => {
    const property = fc.property(smallModels(), (model) => {
      const columns = allColumns(model);
      const bound = toNumber(exactCapacity(model, columns));
      const result = expectOk(solveCapacity(model, options));
      expect(result.standing).toBe("exact");
      expectClose(result.maxArrivalRate, bound, 1e-9);
      expectClose(
        total(result.pools, ({ count, price }) => count * price),
        bound,
        1e-9,
      );
      expectClose(
        total(result.classes, ({ costShare }) => costShare),
        1,
        1e-9,
      );
      expect(result.placementBound).toBeGreaterThanOrEqual(result.upperBound * (1 - 1e-9));
      for (const { pool, progress } of columns) {
        const value = total(progress, (done, at) => toNumber(done) * result.classes[at].price);
        expect(value).toBeLessThanOrEqual(result.pools[pool].price * (1 + 1e-12));
      }
      const running = result.schedule.map(({ pool, jobs, timeShare }) => {
        const counts = model.classes.map(({ name }) => jobs[name] ?? 0).join();
        const column = columns.find((other) => `p${other.pool}` === pool && other.counts.join() === counts);
        return column.progress.map((done) => toNumber(done) * timeShare * model.pools[column.pool].count);
      });
      model.classes.forEach(({ meanDuration }, at) => {
        expectClose(
          total(running, (done) => done[at]),
          result.classes[at].throughput * meanDuration,
          1e-8,
        );
      });
      expect(checkCapacity(model, result).faults).toEqual([]);
    });
    fc.assert(property, { numRuns: 40 });
  });

  test("a pool's gain is what one more machine adds", () => {
    const property = fc.property(smallModels({ maxColumns: 30 }), (model) => {
      const { pools, maxArrivalRate } = expectOk(solveCapacity(model, options));
      model.pools.forEach((pool, at) => {
        const larger = exactCapacity({ ...model, pools: model.pools.with(at, { ...pool, count: pool.count + 1 }) });
        expectClose(maxArrivalRate + (pools[at].gain ?? pools[at].price), larger, 1e-6);
      });
    });
    fc.assert(property, { numRuns: 12 });
  });
});
