/** A figure as messages show it. A bound is rounded to its safe `side`, 1 for up or −1 for down, so that it can be used. */
export function shown(value: number, side = 0): number {
  const rounded = Number(value.toPrecision(6));
  if ((value - rounded) * side <= value * 1e-13) return rounded;
  return Number((rounded + side * 10 ** (Math.floor(Math.log10(value)) - 5)).toPrecision(6));
}
