import type { Progress } from "@queuewise/core";

/** Rounded outwards to four digits, so that it is still a bound. */
function bound(value: number, round: (value: number) => number): string {
  const nearest = Number(value.toPrecision(4));
  if (nearest === value) return String(value);
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 3);
  return String(Number((round(value / step) * step).toPrecision(4)));
}

/** What a search has proven so far, as a sentence. Empty where it has proven nothing. */
export function boundsSoFar({ lower = NaN, upper = NaN }: Partial<Progress> = {}): string {
  const limits = [
    Number.isFinite(lower) && `at least ${bound(lower, Math.floor)}`,
    Number.isFinite(upper) && `at most ${bound(upper, Math.ceil)}`,
  ].filter(Boolean);
  return limits.length > 0 ? `The answer is ${limits.join(" and ")}.` : "";
}
