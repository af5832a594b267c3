import type { AdmissionPartitionPolicy } from "../policy.js";
import { convolve, type Ratios } from "./convolve.js";
import { measureOf, type Evaluator, type Measure } from "./evaluator.js";
import { plus, times, wide, ZERO, type Wide } from "./wide.js";

/** Σ (ρx)^m / m! up to the limit. The coefficient of x^n in the classes' product, times n!, is the weight of n jobs. */
function classSeries(load: number, limit: number): Ratios {
  const ratios = new Float64Array(load / limit > 0 ? limit : 0);
  for (let m = 0; m < ratios.length; m++) ratios[m] = load / (m + 1);
  return ratios;
}

/** Sums the weights of the states that hold `present` jobs, of weight `first`, and any that the series counts. */
function sumWeights(series: Ratios, first: Wide, present: number): { total: Wide; crowding: Wide } {
  let [weight, total, crowding] = [first, ZERO, ZERO];
  for (let n = 0; ; n++) {
    total = plus(total, weight);
    const crowded = times(weight, present + n + 1);
    crowding = plus(crowding, crowded);
    if (n === series.length) return { total, crowding };
    weight = times(crowded, series[n]);
  }
}

function measureClass(load: number, limit: number, others: Ratios): Measure {
  if (limit === 0) return { admitted: 0, blocked: 1, slowdown: 0 };
  let full = wide(1);
  for (let m = 0; m < limit; m++) full = times(full, load);
  const { total, crowding } = sumWeights(convolve(others, classSeries(load, limit - 1)), wide(1), 0);
  return measureOf({ admitting: total, crowding, refusing: sumWeights(others, full, limit).total });
}

/** Equations (10) to (14) for any number of classes, by convolution over the number of jobs present. */
export function partitionEvaluator(policy: AdmissionPartitionPolicy): Evaluator {
  const limits = policy.limits.filter((limit) => limit !== null);
  const total = limits.reduce((sum, limit) => sum + limit, 0);
  const besideLargest = total - limits.reduce((largest, limit) => Math.max(largest, limit), 0);
  return {
    method: "convolution",
    steps: limits.length * (total + 1) * (200 + Math.min(besideLargest, 15 * Math.sqrt(besideLargest))),
    unlimited: policy.limits.map((limit) => limit === null),
    measure(streams) {
      const series = streams.map(({ load }, c) => classSeries(load, limits[c]));
      const none: Ratios = new Float64Array(0);
      const after = series.map(() => none);
      for (let c = series.length - 1; c > 0; c--) after[c - 1] = convolve(series[c], after[c]);
      let before = none;
      return streams.map(({ load }, c) => {
        if (c > 0) before = convolve(before, series[c - 1]);
        return measureClass(load, limits[c], convolve(before, after[c]));
      });
    },
  };
}
