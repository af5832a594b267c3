/** The short decimal that a value is within rounding error of, if there is one: 3 for 2.9999999999999996. */
export function tidy(value: number): number {
  const short = Number(value.toPrecision(11));
  return Math.abs(short - value) <= 4e-15 * Math.abs(value) ? short : value;
}

/** A figure for a message. */
export function shown(value: number): number {
  return Number(value.toPrecision(6));
}
