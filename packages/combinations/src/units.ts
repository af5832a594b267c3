/** Amounts that are no short decimals, such as 5/3, fit if they overshoot by no more than this share. */
const roundingSlack = 1e-14;

/** The greatest common divisor of two whole numbers. */
export function gcd(a: number, b: number): number {
  while (b > 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** One resource, in the units that the searches work in. */
export interface Units {
  capacity: number;
  /** Whether every amount is now a whole number, so that sums are exact. */
  isWhole: boolean;
  convert(amount: number): number;
}

/** Shifts the decimal point until all amounts are whole, so that three jobs of 0.1 fit in 0.3. */
export function chooseUnits(capacity: number, amounts: readonly number[]): Units {
  const loose = capacity * (1 + roundingSlack);
  const fitting = [capacity, ...amounts.filter((amount) => amount <= loose)];
  for (let scale = 1; scale <= 1e22 && capacity * scale <= (scale === 1 ? 2 ** 53 : 1e15); scale *= 10) {
    if (fitting.some((amount) => Math.round(amount * scale) / scale !== amount)) continue;
    const whole = Math.round(capacity * scale);
    return {
      capacity: whole,
      isWhole: true,
      convert: (amount) => (amount > loose ? whole * 2 + 1 : Math.round(amount * scale)),
    };
  }
  return { capacity: Math.min(loose, Number.MAX_VALUE), isWhole: false, convert: (amount) => amount };
}
