import { createPacker, type Machine } from "@queuewise/combinations";
import type { Column } from "./column.js";
import type { Pool } from "./pool.js";

/** A pool whose jobs run at full speed, and whose combinations are generated as they are needed. */
export function packedPool(pool: number, machine: Machine): Pool {
  const packer = createPacker(machine);
  const column = (classes: number[], counts: number[]): Column => ({ pool, classes, counts, progress: counts });
  return {
    peak: packer.maxAlone,
    peakColumn: (index) => column([index], [packer.maxAlone[index]]),
    columnFor: ({ classes, counts }) => (packer.fits(classes, counts) ? column(classes, counts) : undefined),
    search(request) {
      const { packings, ...rest } = packer.search(request);
      return { ...rest, columns: packings.map(({ classes, counts }) => column(classes, counts)) };
    },
  };
}
