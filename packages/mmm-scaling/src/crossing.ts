/**
 * The greatest value from 0 to `most` at which a rising function is at most 0, or 0 if there is none. It doubles the
 * guess until it has a bracket, which the Illinois method, with a bisection at every fourth step, closes to the last bit.
 */
export function crossing(excess: (value: number) => number, guess: number, most = Number.MAX_VALUE): number {
  let low = 0;
  let below = excess(low);
  if (below > 0) return 0;
  let high = Math.min(guess || 1, most);
  let above: number;
  while ((above = excess(high)) <= 0) {
    if (high === most) return most;
    [low, below, high] = [high, above, Math.min(2 * high, most)];
  }
  for (let step = 1, lastPassed: boolean | undefined; ; step++) {
    const middle = low + (high - low) / 2;
    if (middle === low || middle === high) return low;
    // A secant that lands on an end is moved just inside, which closes the bracket from the other side.
    const margin = high * Number.EPSILON;
    const secant = Math.max(low + margin, Math.min(high - margin, low + (high - low) * (below / (below - above))));
    const next = step % 4 && above < Infinity && secant > low && secant < high ? secant : middle;
    const found = excess(next);
    const passed = found <= 0;
    const damping = passed === lastPassed ? 0.5 : 1;
    if (passed) [low, below, above] = [next, found, above * damping];
    else [high, above, below] = [next, found, below * damping];
    lastPassed = passed;
  }
}
