// Mean waits of first come, first served queues with a mean service time of 1, found without any bound or estimate.

/** A law with mean 1: its squared coefficient of variation, and a draw from uniform numbers. */
export interface UnitLaw {
  scv: number;
  draw(random: () => number): number;
}

const exponential = (random: () => number): number => -Math.log(1 - random());

/** Constant for an scv of 0, Erlang for 1/k, and hyperexponential with balanced means above 1. */
export function smoothLaw(scv: number): UnitLaw {
  if (scv > 1) {
    const p = (1 + Math.sqrt((scv - 1) / (scv + 1))) / 2;
    return { scv, draw: (random) => exponential(random) / (2 * (random() < p ? p : 1 - p)) };
  }
  return {
    scv,
    draw(random) {
      let product = 1;
      for (let stage = 0; scv > 0 && stage < 1 / scv; stage++) product *= 1 - random();
      return scv === 0 ? 1 : -Math.log(product) * scv;
    },
  };
}

/** The law on two points of which the lower is `low`. Such laws give the extremes that two moments allow. */
export function twoPointLaw(scv: number, low: number): UnitLaw {
  const high = 1 + scv / (1 - low);
  const lowShare = (high - 1) / (high - low);
  return { scv, draw: (random) => (random() < lowShare ? low : high) };
}

/** The mean wait over a seeded run, and its standard error from 20 batches. */
export function simulateWait(
  queue: { load: number; servers: number; gaps: UnitLaw; service: UnitLaw },
  jobs: number,
  seed = 1,
): { mean: number; error: number } {
  const { load, servers, gaps, service } = queue;
  const random = (): number => {
    seed = (seed + 0x9e3779b9) | 0;
    const mixed = Math.imul(seed ^ (seed >>> 16), 0x21f0aaad);
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((again ^ (again >>> 15)) >>> 0) / 2 ** 32;
  };
  const freeAt = new Float64Array(servers);
  let now = 0;
  const batch = (): number => {
    let waited = 0;
    for (let job = 0; job < jobs / 20; job++) {
      now += gaps.draw(random) / load;
      const start = Math.max(now, freeAt[0]);
      const end = start + service.draw(random);
      let place = 0;
      for (; place + 1 < servers && freeAt[place + 1] < end; place++) freeAt[place] = freeAt[place + 1];
      freeAt[place] = end;
      waited += start - now;
    }
    return waited / (jobs / 20);
  };
  const batches = Array.from({ length: 21 }, batch).slice(1);
  const mean = batches.reduce((total, one) => total + one) / 20;
  return { mean, error: Math.sqrt(batches.reduce((total, one) => total + (one - mean) ** 2, 0) / 19 / 20) };
}

/** E[max(0, N − level)] for a Poisson N whose mean is below the level. */
function poissonExcess(mean: number, level: number): number {
  let [total, excess] = [1, 0];
  const mode = Math.floor(mean);
  for (let count = mode, weight = 1; count > 0 && weight > 1e-20; count--) total += weight *= count / mean;
  for (let count = mode + 1, weight = 1; weight > 1e-300 && (count <= level || weight > 1e-22 * excess); count++) {
    total += weight *= mean / count;
    excess += weight * Math.max(0, count - level);
  }
  return excess / total;
}

/** M/D/m by the series Σ E[max(0, Poisson(k · load) − k · m)] / k for the mean queue. It is slow near saturation. */
export function constantServiceWait(load: number, servers: number): number {
  let length = 0;
  for (let k = 1, term = 1; term > 1e-18 * length; k++) length += term = poissonExcess(k * load, k * servers) / k;
  return length / load;
}

/** G/M/1, from the Laplace transform of the gaps: the wait is σ / (1 − σ), where σ = transform(1 − σ). */
export function exponentialServiceWait(transform: (at: number) => number): number {
  let root = 0;
  for (let next = transform(1); next > root; next = transform(1 - root)) root = next;
  return root / (1 - root);
}
