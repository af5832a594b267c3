import Fraction from "fraction.js";

/** The double's exact binary value. (fraction.js alone would pick a simple fraction near it.) */
export function exact(value: number): Fraction {
  if (!Number.isFinite(value)) throw new RangeError(`${value} is no fraction`);
  let denominator = 1n;
  for (; !Number.isInteger(value); value *= 2) denominator *= 2n;
  return new Fraction(BigInt(value), denominator);
}

/** The decimal that the double prints as: one tenth for 0.1. */
export function decimal(value: number): Fraction {
  const [digits, exponent] = value.toExponential().split("e");
  const power = Number(exponent) - (digits.split(".")[1] ?? "").length;
  return new Fraction(BigInt(digits.replace(".", ""))).mul(new Fraction(10).pow(power));
}

/** The double nearest a ratio of whole numbers of any size, to within one unit in the last place. */
export function ratioToNumber(numerator: bigint, denominator: bigint): number {
  const length = (value: bigint): number => value.toString(16).length * 4;
  const shift = 80 - length(numerator) + length(denominator);
  const scaled = shift >= 0 ? (numerator << BigInt(shift)) / denominator : numerator / (denominator << BigInt(-shift));
  const half = Math.trunc(shift / 2);
  return numerator === 0n ? 0 : Number(scaled) * 2 ** -half * 2 ** (half - shift);
}

/** The fraction as a double, also where its numerator and denominator are too large to be doubles. */
export function toNumber(value: Fraction): number {
  return ratioToNumber(value.s * value.n, value.d);
}

/** The exact sum. */
export function sum(values: Iterable<Fraction>): Fraction {
  return [...values].reduce((total, value) => total.add(value), new Fraction(0));
}

/** The exact product. */
export function product(values: Iterable<Fraction>): Fraction {
  return [...values].reduce((total, value) => total.mul(value), new Fraction(1));
}

/** n!, exactly. */
export function factorial(n: number): Fraction {
  return product(Array.from({ length: n }, (_, index) => new Fraction(index + 1)));
}
