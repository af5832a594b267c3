/** A figure as messages show it. */
export function shown(value: number): number {
  return Number(value.toPrecision(6));
}
