/** A queue with time measured in mean service times. */
export interface Queue {
  /** The offered load, which is also the arrival rate. */
  load: number;
  /** The servers, or Infinity. */
  servers: number;
  /** The places to wait, or Infinity. */
  room: number;
  /** The rate at which one waiting job gives up. */
  impatience: number;
}

/** The most offered load, in erlangs. */
export const loadLimit = 1e15;

/** Whether nobody is turned away and nobody gives up, as in Erlang C. */
export function losesNobody({ room, impatience }: Queue): boolean {
  return room === Infinity && impatience === 0;
}

/** The fewest servers that keep up. A load within rounding of a whole number, as 0.29 × 100 is, counts as that number. */
export function stableServers(load: number): number {
  return Math.floor(load * (1 + 2 ** -50)) + 1;
}

/** Whether the queue has a steady state. */
export function isStable(queue: Queue): boolean {
  return !losesNobody(queue) || queue.servers >= stableServers(queue.load);
}
