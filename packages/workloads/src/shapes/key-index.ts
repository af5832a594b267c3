/**
 * Numbers lists of numbers in the order in which they are first seen. A `Map` would need each list
 * as a string, and making those costs more than reading the row.
 */
export class KeyIndex {
  /** The list to look up, which the caller fills in. */
  readonly key: Float64Array;
  readonly #words: Int32Array;
  /** Every list so far, end to end, as words. */
  readonly #known: Int32Array;
  /** Open addressing: one more than a list's number, or 0 for an empty slot. */
  readonly #slots: Int32Array;
  size = 0;

  /** @param capacity - A power of two. One more list than this may be added. */
  constructor(length: number, capacity: number) {
    this.key = new Float64Array(length);
    this.#words = new Int32Array(this.key.buffer);
    this.#known = new Int32Array(2 * length * (capacity + 1));
    this.#slots = new Int32Array(4 * capacity);
  }

  clear(): void {
    this.#slots.fill(0);
    this.size = 0;
  }

  /** The number of the list in `key`, which is added if it is new. */
  find(): number {
    const words = this.#words;
    const known = this.#known;
    const { length } = words;
    let hash = 0;
    for (let at = 0; at < length; at++) {
      hash = Math.imul(hash ^ words[at], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (let slot = Math.imul(hash, 0x85ebca6b) >>> 8; ; slot++) {
      slot &= this.#slots.length - 1;
      const number = this.#slots[slot] - 1;
      if (number < 0) {
        known.set(words, this.size * length);
        this.#slots[slot] = ++this.size;
        return this.size - 1;
      }
      let same = 0;
      while (same < length && known[number * length + same] === words[same]) same++;
      if (same === length) return number;
    }
  }
}
