import { dot, type Knapsack } from "./knapsack.js";
import type { Scale } from "./levels.js";

/** The levels of an exact search take about 60 bytes each. */
const maxExactLevels = 1_000_000;

const oneLane = { lanes: 1, laneResource: 0 };

/** A level for each possible set of weights, if the amounts are whole and the search takes at most `maxSteps`. */
export function exactScale({ capacity, isWhole, items }: Knapsack, maxSteps: number): Scale | undefined {
  let levels = 1;
  const factors = capacity.map((amount) => (levels *= amount + 1) / (amount + 1));
  const isSmall = levels <= maxExactLevels && levels * (4 + items.length / 8) <= maxSteps;
  return isSmall && isWhole.every(Boolean) ? { factors, ...oneLane, isExact: true, balance: 0 } : undefined;
}

/** About `levels` levels, by the dearest resource or by all at their prices, as the variant has it. */
export function roughScale({ capacity, isWhole }: Knapsack, prices: number[], levels: number, variant: number): Scale {
  const bound = dot(prices, capacity);
  const shares = prices.map((price, r) => (price * capacity[r]) / bound);
  const dearest = shares.indexOf(Math.max(...shares));
  const balance = [0.03, 0.3, 0.003][variant % 3];
  if (shares[dearest] > [0.5, 0.99][variant % 2]) {
    const factor = isWhole[dearest] && capacity[dearest] <= 2 * levels ? 1 : levels / capacity[dearest];
    return { factors: shares.map((_, r) => (r === dearest ? factor : 0)), ...oneLane, isExact: false, balance };
  }
  return { factors: prices.map((price) => (price * levels) / bound), ...oneLane, isExact: false, balance };
}

/** About `levels` levels in a grid over the two dearest resources, if two have a price. */
export function gridScale({ capacity }: Knapsack, prices: number[], levels: number): Scale | undefined {
  const [first, second] = [...prices.keys()].sort((a, b) => prices[b] * capacity[b] - prices[a] * capacity[a]);
  if (!(prices[second] > 0)) return undefined;
  const lanes = Math.ceil(Math.sqrt(levels));
  const factors = capacity.map((amount, r) => (r === first || r === second ? lanes / amount / 2 : 0));
  return { factors, lanes, laneResource: second, isExact: false, balance: 0 };
}
