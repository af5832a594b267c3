/**
 * The least whole number from `from` to `to` that passes a test which, once passed, stays passed; undefined if none
 * does. It gallops and then bisects, so it makes about 2 log2(answer - from) calls.
 */
export function leastWhole(passes: (value: number) => boolean, from: number, to: number): number | undefined {
  if (from > to) return undefined;
  let failed = from - 1;
  let passed = from;
  for (let step = 1; !passes(passed); step *= 2) {
    if (passed === to) return undefined;
    failed = passed;
    passed = Math.min(to, passed + step);
  }
  while (passed - failed > 1) {
    const middle = failed + Math.floor((passed - failed) / 2);
    if (passes(middle)) passed = middle;
    else failed = middle;
  }
  return passed;
}
