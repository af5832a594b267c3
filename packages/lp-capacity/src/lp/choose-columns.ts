import type { Column } from "../pools/column.js";

/**
 * Takes at most `most` of the offered columns, from each pool in turn. Each must bring a class that no column before
 * it was taken for: near copies slow the LP down and add little.
 */
export function chooseColumns(offers: Column[][], most: number, isUseful: (column: Column) => boolean): Column[] {
  const chosen: Column[] = [];
  const claimed = new Set<number>();
  let queues = offers.map((columns) => ({ columns, next: 0, isFirst: true }));
  while (queues.length > 0 && chosen.length < most) {
    for (const queue of queues) {
      while (queue.next < queue.columns.length) {
        const column = queue.columns[queue.next++];
        const fresh = column.classes.find((index) => !claimed.has(index));
        if ((fresh === undefined && !queue.isFirst) || !isUseful(column)) continue;
        claimed.add(fresh ?? column.classes[0]);
        chosen.push(column);
        queue.isFirst = false;
        break;
      }
    }
    queues = queues.filter(({ columns, next }) => next < columns.length);
  }
  return chosen;
}
