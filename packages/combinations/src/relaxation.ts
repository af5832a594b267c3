import { dot, type Item, type Picks } from "./knapsack.js";

/** The best that divisible jobs could do. */
export interface Relaxation {
  /** No combination is worth more. */
  bound: number;
  /** A price for each resource, at which no item is worth more than its weights. */
  prices: number[];
  /** The best fractional combination. */
  picks: Picks;
}

/** The item that is worth most for its weights, if it is worth more than they cost. */
function bestBuy(items: readonly Item[], from: number, prices: number[]): Item | undefined {
  let best: Item | undefined;
  let least = 1 - 1e-13;
  for (let k = from; k < items.length; k++) {
    const ratio = dot(prices, items[k].weights) / items[k].value;
    if (ratio < least) [best, least] = [items[k], ratio];
  }
  return best;
}

/** Raises the prices until they cover every item, so that the bound holds whatever rounding did to them. */
function cover(items: readonly Item[], from: number, prices: number[], capacity: number[]): void {
  for (let k = from; k < items.length; k++) {
    const { value, weights } = items[k];
    const shortfall = value - dot(prices, weights);
    if (shortfall <= 0) continue;
    const r = weights.reduce((top, weight, at) => (weight / capacity[at] > weights[top] / capacity[top] ? at : top), 0);
    // A shortfall of a few roundings is spread over the prices that there are, so that a price of 0 stays 0.
    if (shortfall < 1e-12 * value) prices.forEach((price, at) => (prices[at] = (price * value) / (value - shortfall)));
    else prices[r] += shortfall / weights[r];
  }
}

/**
 * Solves the LP relaxation for the items from `from` on, by the revised simplex method with one row a resource.
 *
 * @param capacity - The whole machine, which sets the scale of each row.
 */
export function relax(items: readonly Item[], from: number, room: number[], capacity: number[]): Relaxation {
  const inverse = capacity.map((amount, row) => capacity.map((_, r) => (r === row ? 1 / amount : 0)));
  const basis: (Item | undefined)[] = capacity.map(() => undefined);
  const prices = capacity.map(() => 0);
  for (let pivots = 0; pivots < 30 * (capacity.length + 1); pivots++) {
    const worth = dot(prices, capacity);
    const slack = prices.findIndex((price, r) => price * capacity[r] < -1e-14 * worth);
    const entering = slack < 0 ? bestBuy(items, from, prices) : undefined;
    if (slack < 0 && !entering) break;
    const column = inverse.map((row) => (entering ? dot(row, entering.weights) : row[slack]));
    let [leaving, least] = [-1, Infinity];
    for (let row = 0; row < column.length; row++) {
      const terms = entering?.weights.reduce((sum, weight, r) => sum + Math.abs(inverse[row][r]) * weight, 0) ?? 0;
      const ratio = Math.max(0, dot(inverse[row], room)) / column[row];
      if (column[row] > 1e-11 * terms && ratio < least) [leaving, least] = [row, ratio];
    }
    if (leaving < 0) break;
    const pivot = inverse[leaving].map((entry) => entry / column[leaving]);
    inverse.forEach((row, at) =>
      pivot.forEach((entry, r) => (row[r] = at === leaving ? entry : row[r] - column[at] * entry)),
    );
    basis[leaving] = entering;
    prices.forEach(
      (_, r) => (prices[r] = basis.reduce((sum, item, row) => sum + (item?.value ?? 0) * inverse[row][r], 0)),
    );
  }
  const worth = dot(prices, capacity);
  prices.forEach((price, r) => (prices[r] = price * capacity[r] > 1e-14 * worth ? price : 0));
  cover(items, from, prices, capacity);
  const picks: Picks = [];
  basis.forEach((item, row) => item && picks.push([item, Math.max(0, dot(inverse[row], room))]));
  return { bound: dot(prices, room), prices, picks };
}
