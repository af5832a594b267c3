/** The sum of a term over a list. */
export function sumOf<Item>(items: readonly Item[], term: (item: Item, index: number) => number): number {
  let sum = 0;
  for (let index = 0; index < items.length; index++) sum += term(items[index], index);
  return sum;
}

/** The greatest of a term over a list, or 0 if that is greater. */
export function maxOf<Item>(items: readonly Item[], term: (item: Item, index: number) => number): number {
  return items.reduce((max, item, index) => Math.max(max, term(item, index)), 0);
}

/** The sum of products. */
export function dot(a: readonly number[], b: ArrayLike<number>): number {
  return sumOf(a, (value, index) => value * b[index]);
}

/** The indices of the values above 0. */
export function positives(values: readonly number[]): number[] {
  return [...values.keys()].filter((index) => values[index] > 0);
}
