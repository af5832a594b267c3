/**
 * Exact mean value analysis of single-server queues and a delay, over every population vector in turn. It only adds,
 * multiplies and divides positive numbers. Only the vectors that can still be needed are kept, in a ring, which is
 * smallest with the largest population first.
 *
 * @param demands - Class by class, the demand at each queue.
 * @returns The throughputs, and the queue lengths with one job fewer of each class and, last, with all jobs.
 */
export function mvaLoop(
  populations: Float64Array,
  delays: Float64Array,
  demands: Float64Array,
): { throughputs: Float64Array; lengths: Float64Array[] } {
  const classes = populations.length;
  const queues = (demands.length / classes) | 0;
  const strides = new Int32Array(classes).fill(queues);
  for (let r = classes - 2; r >= 0; r--) strides[r] = strides[r + 1] * (populations[r + 1] + 1);
  const ringSize = strides[0] + queues;
  const ring = new Float64Array(ringSize);
  const jobs = new Float64Array(classes);
  const throughputs = new Float64Array(classes);
  const residences = new Float64Array(queues);

  let slot = 0;
  for (;;) {
    let axis = classes - 1;
    while (axis >= 0 && jobs[axis] === populations[axis]) jobs[axis--] = 0;
    if (axis < 0) break;
    jobs[axis]++;
    slot = slot + queues === ringSize ? 0 : slot + queues;

    // The classes after the one that grew have no jobs.
    for (let r = axis; r >= 0; r--) {
      if (jobs[r] === 0) continue;
      const before = slot - strides[r] + (slot < strides[r] ? ringSize : 0);
      const first = r * queues;
      let round = delays[r];
      for (let k = 0; k < queues; k++) {
        const residence = demands[first + k] * (1 + ring[before + k]);
        residences[k] = residence;
        round += residence;
      }
      const throughput = jobs[r] / round;
      throughputs[r] = throughput;
      if (r === axis) for (let k = 0; k < queues; k++) ring[slot + k] = throughput * residences[k];
      else for (let k = 0; k < queues; k++) ring[slot + k] += throughput * residences[k];
    }
  }
  const lengths = [];
  for (const stride of [...strides, 0]) {
    const start = (slot - stride + ringSize) % ringSize;
    lengths.push(ring.slice(start, start + queues));
  }
  return { throughputs, lengths };
}
