import { QueuewiseError } from "@queuewise/core";

/** A map F at one point, with the derivative of log F with respect to the logarithms: diagonal - Σ column × row. */
export interface Linearization {
  values: number[];
  diagonal: number[];
  columns: number[][];
  rows: number[][];
}

const inner = (a: number[], b: number[]): number => a.reduce((total, value, k) => total + value * b[k], 0);
const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** Solves a system whose right side is its last column, by Gauss-Jordan elimination with pivoting. */
function solveLinear(system: number[][]): number[] {
  for (let k = 0; k < system.length; k++) {
    let best = k;
    for (let i = k; i < system.length; i++) if (Math.abs(system[i][k]) > Math.abs(system[best][k])) best = i;
    [system[k], system[best]] = [system[best], system[k]];
    for (const row of system) {
      const factor = row === system[k] ? 0 : row[k] / system[k][k];
      for (let j = k; j < row.length; j++) row[j] -= factor * system[k][j];
    }
  }
  return system.map((row, k) => row[system.length] / row[k]);
}

/** Newton's step in the logarithms, held back by the damping. Woodbury's identity leaves one equation a row. */
function dampedStep({ diagonal, columns, rows }: Linearization, residuals: number[], damping: number): number[] {
  const divided = (values: number[]): number[] =>
    values.map((value, k) => value / (damping + Math.max(0, 1 - diagonal[k])));
  const [scaled, plain] = [columns.map(divided), divided(residuals)];
  const weights = solveLinear(
    rows.map((row, r) => [...scaled.map((column, s) => inner(row, column) + (r === s ? 1 : 0)), inner(row, plain)]),
  );
  return plain.map((value, k) => scaled.reduce((step, column, r) => step - column[k] * weights[r], value));
}

/**
 * Finds positive x with F(x) = x. Plain iteration can need as many steps as there are jobs, so this follows the same
 * path in implicit steps that grow until they are Newton's.
 */
export function findFixedPoint<At extends Linearization>(evaluate: (point: number[]) => At, start: number[]): At {
  const probe = (point: number[]): { point: number[]; at: At; residuals: number[]; size: number } => {
    const at = evaluate(point);
    const residuals = at.values.map((value, k) => Math.log(value / point[k]));
    return { point, at, residuals, size: largest(residuals) };
  };
  let now = probe(evaluate(start).values);
  let [damping, reach, previous] = [1, 1, now.residuals];
  for (let attempt = 0; attempt < 2000; attempt++) {
    if (now.size < 1e-14) return now.at;
    const steps = dampedStep(now.at, now.residuals, damping);
    if (!(largest(steps) <= reach)) {
      damping *= 4;
      continue;
    }
    const next = probe(now.point.map((value, k) => value * Math.exp(steps[k])));
    // A step that turns back has overshot, or has reached the floor that rounding errors set.
    const overshot = inner(steps, previous) < 0 && next.size > now.size / 2;
    if (overshot && now.size < 1e-12) return now.at;
    reach = overshot ? largest(steps) / 2 : Math.min(1, reach * 1.5);
    [now, previous, damping] = [next, steps, damping / 3];
  }
  throw new QueuewiseError("solver-failed", "the approximation did not settle; try another method, or other units");
}
