import type { AdmissionSharingPolicy } from "../policy.js";
import { measureOf, type Evaluator, type Measure, type Stream } from "./evaluator.js";
import { plus, times, wide, ZERO, type Wide } from "./wide.js";

/** The last `length` terms of a sequence. */
class Window {
  private readonly terms: Float64Array;

  constructor(length: number) {
    this.terms = new Float64Array(2 * length);
  }

  get(index: number): Wide {
    const at = (2 * index) % this.terms.length;
    return { mantissa: this.terms[at], level: this.terms[at + 1] | 0 };
  }

  set(index: number, { mantissa, level }: Wide): void {
    const at = (2 * index) % this.terms.length;
    this.terms[at] = mantissa;
    this.terms[at + 1] = level;
  }
}

/**
 * The states that hold j units weigh q(j) = Σ ρ_i q(j − c_i). With each weight times one more than its jobs they weigh
 * r(j) = q(j) + Σ ρ_i r(j − c_i). Class i is admitted up to j = c − c_i.
 */
function measurePool(streams: readonly Stream[], weights: readonly number[], pool: number): Measure[] {
  const length = weights.reduce((most, weight) => (weight > pool ? most : Math.max(most, weight)), 1);
  const [plain, crowded] = [new Window(length), new Window(length)];
  const sums = weights.map(() => ({ admitting: ZERO, crowding: ZERO, refusing: ZERO }));
  let [total, crowding] = [ZERO, ZERO];
  for (let held = 0; held <= pool; held++) {
    let q = held === 0 ? wide(1) : ZERO;
    let r = ZERO;
    for (let i = 0; i < weights.length; i++) {
      if (weights[i] > held) continue;
      q = plus(q, times(plain.get(held - weights[i]), streams[i].load));
      r = plus(r, times(crowded.get(held - weights[i]), streams[i].load));
    }
    r = plus(r, q);
    plain.set(held, q);
    crowded.set(held, r);
    total = plus(total, q);
    crowding = plus(crowding, r);
    for (let i = 0; i < weights.length; i++) {
      if (held + weights[i] > pool) sums[i].refusing = plus(sums[i].refusing, q);
      else if (held + weights[i] === pool) sums[i] = { admitting: total, crowding, refusing: ZERO };
    }
  }
  return sums.map(measureOf);
}

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

/** Evaluates a sharing policy by a recursion over the pool, counted in the largest unit that the weights allow. */
export function sharingEvaluator(policy: AdmissionSharingPolicy): Evaluator {
  const unlimited = policy.weights.map((weight) => weight === 0 || policy.pool === null);
  const limited = policy.weights.filter((_, index) => !unlimited[index]);
  const units = policy.pool ?? 0;
  const unit = limited.filter((weight) => weight <= units).reduce(commonDivisor, 0) || units + 1;
  const pool = Math.floor(units / unit);
  const weights = limited.map((weight) => (weight > units ? pool + 1 : weight / unit));
  return {
    method: "pool-recursion",
    steps: 200 * (pool + 1) * weights.length,
    unlimited,
    measure: (streams) => measurePool(streams, weights, pool),
  };
}
