import { dot, type Item, type Knapsack, type Picks } from "./knapsack.js";
import type { Tally } from "./tally.js";

/** The most entries in one table of bounds. */
const maxEntries = 1_000_000;

/** A bound on what the items from each index on can add: a table by one weighted sum, and prices for the rest. */
interface Table {
  factors: number[];
  prices: number[];
  columns: number;
  entries: Float64Array;
}

/** Solves the one-dimensional knapsack of every tail of the items. Weights are rounded down, so the bounds hold. */
function tabulate(items: Item[], capacity: number[], factors: number[], prices: number[]): Table | undefined {
  const columns = Math.floor(dot(factors, capacity) + 1e-6) + 1;
  const entries = new Float64Array((items.length + 1) * columns);
  for (let k = items.length - 1; k >= 0; k--) {
    const value = items[k].value - dot(prices, items[k].weights);
    const weight = Math.floor(dot(factors, items[k].weights));
    const row = k * columns;
    entries.copyWithin(row, row + columns, row + 2 * columns);
    if (value <= 1e-15 * items[k].value) continue;
    if (weight === 0) return undefined;
    for (let at = row + weight; at < row + columns; at++)
      entries[at] = Math.max(entries[at], entries[at - weight] + value);
  }
  return { factors, prices, columns, entries };
}

/** A table for all resources at their prices, and one for each resource with the others priced. */
function tablesFor({ capacity, isWhole }: Knapsack, items: Item[], prices: number[], size: number): Table[] {
  const bound = dot(prices, capacity);
  const none = prices.map(() => 0);
  const tables = [
    tabulate(
      items,
      capacity,
      prices.map((price) => (price * size) / bound),
      none,
    ),
  ];
  capacity.forEach((amount, r) => {
    const factors = none.with(r, isWhole[r] && amount <= size ? 1 : size / amount);
    // A resource without a price tells nothing unless the others are cheaper than they should be.
    const others = prices[r] > 0 ? prices.with(r, 0) : prices.map((price) => price * 0.7);
    tables.push(tabulate(items, capacity, factors, others));
  });
  return tables.filter((table) => table !== undefined);
}

/**
 * Branch and bound that adds one job at a time, the large ones first, for machines that hold few jobs.
 *
 * @returns Whether it ran to its end within `maxSteps`.
 */
export function searchByDepth(knapsack: Knapsack, prices: number[], tally: Tally, maxSteps: number): boolean {
  const { capacity } = knapsack;
  const width = capacity.length;
  const bound = dot(prices, capacity);
  const items = knapsack.items.filter(({ loss }) => !tally.prunes(bound - loss));
  items.sort((a, b) => b.value + b.loss - a.value - a.loss);
  const size = Math.ceil(Math.min(8192, Math.min(maxEntries, (maxSteps - tally.steps) / 20) / (items.length + 1)));
  const tables = tablesFor(knapsack, items, prices, Math.max(16, size));
  tally.steps += tables.reduce((sum, { entries }) => sum + entries.length, 0);
  const weights = new Float64Array(items.flatMap((item) => item.weights));
  const losses = new Float64Array(items.map((item) => item.loss));

  const isHopeless = (value: number, room: Float64Array, from: number): boolean => {
    for (const table of tables) {
      const column = Math.floor(dot(table.factors, room) + 1e-6);
      if (tally.prunes(value + table.entries[from * table.columns + column] + dot(table.prices, room))) return true;
    }
    return false;
  };

  const path = [{ room: new Float64Array(capacity), value: 0, loss: 0, item: 0, next: 0 }];
  for (let depth = 0; depth >= 0;) {
    if (tally.isSpent(maxSteps)) return false;
    const node = path[depth];
    const child = (path[depth + 1] ??= { ...node, room: new Float64Array(width) });
    let k = node.next;
    for (; k < items.length; k++) {
      let r = 0;
      while (r < width && weights[k * width + r] <= node.room[r]) r++;
      if (r < width || tally.prunes(bound - node.loss - losses[k])) continue;
      for (r = 0; r < width; r++) child.room[r] = node.room[r] - weights[k * width + r];
      tally.steps += 5;
      if (!isHopeless(node.value + items[k].value, child.room, k)) break;
    }
    tally.steps += k - node.next + 5;
    if (k === items.length) {
      depth--;
      continue;
    }
    node.next = k + 1;
    child.item = child.next = k;
    child.value = node.value + items[k].value;
    child.loss = node.loss + losses[k];
    depth++;
    if (!tally.prunes(child.value)) tally.offer(path.slice(1, depth + 1).map(({ item }): Picks[0] => [items[item], 1]));
  }
  return true;
}
