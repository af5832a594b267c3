import type { ClosedPart, ClosedSolution } from "./closed-part.js";
import { latticeOf } from "./lattice.js";
import { checkWork } from "./limits.js";
import { mvaLoop } from "./mva-loop.js";
import { spareSpeed } from "./queue.js";

/** Solves queues of one speed. Open classes only take their share of that speed away. */
export function solveByMva({ populations, delays, queues }: ClosedPart): ClosedSolution {
  const { size } = latticeOf(populations);
  checkWork({
    steps: size * populations.length * (queues.length + 4),
    stored: (size / (populations[0] + 1)) * queues.length,
  });
  const spares = queues.map(spareSpeed);
  const demands = populations.map((_, axis) => queues.map((queue, k) => queue.demands[axis] / spares[k]));
  const { throughputs, stretches } = mvaLoop(populations, delays, demands);
  return {
    throughputs: [...throughputs],
    encounters: queues.map((queue, k) =>
      stretches.map((row) => ({ stretch: row[k] / spares[k], busyTime: 1 / queue.speed(1) })),
    ),
  };
}
