import Fraction from "fraction.js";
import { sum } from "./exact.js";

/** Solves a square system exactly, by Gauss-Jordan elimination. */
export function solveLinear(matrix: Fraction[][], right: Fraction[]): Fraction[] {
  const rows = matrix.map((row, index) => [...row, right[index]]);
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows.findIndex((row, index) => index >= k && !row[k].equals(0));
    if (pivot < 0) throw new RangeError("The system is singular");
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    const unit = rows[k].map((value) => value.div(rows[k][k]));
    for (const [index, row] of rows.entries()) {
      if (index === k) rows[index] = unit;
      else if (!row[k].equals(0)) rows[index] = row.map((value, j) => value.sub(row[k].mul(unit[j])));
    }
  }
  return rows.map((row) => row[rows.length]);
}

/**
 * The stationary law of the continuous-time chain that can be reached from `start`, from its balance equations.
 * States are told apart by their JSON.
 */
export function solveChain<State>(
  start: State,
  moves: (state: State) => Iterable<readonly [next: State, rate: Fraction]>,
): { state: State; probability: Fraction }[] {
  const states = [start];
  const indices = new Map([[JSON.stringify(start), 0]]);
  const flows: [from: number, to: number, rate: Fraction][] = [];
  for (const [from, state] of states.entries()) {
    for (const [next, rate] of moves(state)) {
      if (rate.equals(0)) continue;
      const key = JSON.stringify(next);
      const to = indices.get(key) ?? states.push(next) - 1;
      indices.set(key, to);
      flows.push([from, to, rate]);
    }
  }
  const balance = states.map(() => states.map(() => new Fraction(0)));
  for (const [from, to, rate] of flows) {
    balance[to][from] = balance[to][from].add(rate);
    balance[from][from] = balance[from][from].sub(rate);
  }
  // One balance equation follows from the others; in its place, fix the first state's weight.
  const first = states.map((_, index) => new Fraction(index === 0 ? 1 : 0));
  const weights = solveLinear([first, ...balance.slice(1)], first);
  const total = sum(weights);
  return states.map((state, index) => ({ state, probability: weights[index].div(total) }));
}
