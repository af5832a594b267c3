import Fraction from "fraction.js";

/** Maximise `gains · x` such that `rows · x = rightSide` and `x ≥ 0`, for a right-hand side of at least 0. */
export interface ExactProgram {
  gains: Fraction[];
  rows: Fraction[][];
  rightSide: Fraction[];
}

const [zero, one] = [new Fraction(0), new Fraction(1)];

function pivot(tableau: Fraction[][], basis: number[], row: number, column: number): void {
  const divisor = tableau[row][column];
  tableau[row] = tableau[row].map((value) => value.div(divisor));
  tableau.forEach((other, at) => {
    const factor = other[column];
    if (at === row || factor.n === 0n) return;
    tableau[at] = other.map((value, k) => (tableau[row][k].n === 0n ? value : value.sub(factor.mul(tableau[row][k]))));
  });
  basis[row] = column;
}

/** Pivots by Bland's rule, letting only the first `width` columns enter. It returns the optimum. */
function climb(tableau: Fraction[][], basis: number[], gains: Fraction[], width: number): Fraction {
  const last = gains.length;
  const earned = (column: number): Fraction =>
    basis.reduce(
      (sum, basic, row) => (gains[basic].n === 0n ? sum : sum.add(gains[basic].mul(tableau[row][column]))),
      zero,
    );
  for (;;) {
    const column = gains.findIndex((gain, at) => at < width && gain.gt(earned(at)));
    if (column < 0) return earned(last);
    const ratio = (row: number): Fraction => tableau[row][last].div(tableau[row][column]);
    const rows = [...basis.keys()].filter((row) => tableau[row][column].gt(zero));
    if (rows.length === 0) throw new RangeError("The program is unbounded");
    pivot(tableau, basis, rows.sort((a, b) => ratio(a).compare(ratio(b)) || basis[a] - basis[b])[0], column);
  }
}

/** The textbook two-phase simplex method on a full tableau. It returns undefined for an infeasible program. */
export function maximize({ gains, rows, rightSide }: ExactProgram): { value: Fraction; x: Fraction[] } | undefined {
  const width = gains.length;
  const tableau = rows.map((row, at) => [...row, ...rows.map((_, k) => (k === at ? one : zero)), rightSide[at]]);
  const basis = rows.map((_, at) => width + at);
  if (climb(tableau, basis, [...gains.map(() => zero), ...rows.map(() => one.neg())], width).n !== 0n) return undefined;
  basis.forEach((basic, row) => {
    const column = tableau[row].findIndex((value, at) => at < width && value.n !== 0n);
    if (basic >= width && column >= 0) pivot(tableau, basis, row, column);
  });
  const value = climb(tableau, basis, [...gains, ...rows.map(() => zero)], width);
  return { value, x: gains.map((_, column) => tableau[basis.indexOf(column)]?.[width + rows.length] ?? zero) };
}
