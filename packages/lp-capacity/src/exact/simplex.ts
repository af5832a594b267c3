import Fraction from "fraction.js";

/** A variable of at least 0, with whole coefficients. */
export interface Variable {
  gain: bigint;
  entries: [row: number, value: bigint][];
}

/**
 * The revised simplex method in whole numbers (Edmonds's pivoting), which maximises over `Ax = b, x ≥ 0`. The inverse
 * of the basis is kept as `adjugate / determinant`, so that no fraction is ever reduced.
 */
export class Simplex<Column extends Variable> {
  /** The common denominator of the prices and values. */
  determinant = 1n;
  /** Each row's value comes first, and then its row of the adjugate. */
  private readonly rows: bigint[][];

  /** @param basis - The unit columns, in order, for a right-hand side of at least 0. */
  constructor(
    readonly basis: Column[],
    rightSide: readonly bigint[],
  ) {
    this.rows = rightSide.map((value, row) => [value, ...rightSide.map((_, at) => (at === row ? 1n : 0n))]);
  }

  /** Each row's price, times the determinant. */
  prices(): bigint[] {
    const gaining = [...this.basis.keys()].filter((at) => this.basis[at].gain !== 0n);
    return this.rows.map((_, row) =>
      gaining.reduce((price, at) => price + this.basis[at].gain * this.rows[at][row + 1], 0n),
    );
  }

  /** The value of the variable at a place in the basis. */
  valueAt(place: number): Fraction {
    return new Fraction(this.rows[place][0], this.determinant);
  }

  /** What a unit of the variable would gain at these prices, times the determinant. */
  profit({ gain, entries }: Variable, prices: readonly bigint[]): bigint {
    return entries.reduce((profit, [row, value]) => profit - prices[row] * value, gain * this.determinant);
  }

  /** Brings a column into the basis. Ties in the ratio test are broken lexicographically, so no basis comes twice. */
  enter(column: Column): void {
    const { rows } = this;
    const steps = rows.map((row) => column.entries.reduce((step, [at, value]) => step + row[at + 1] * value, 0n));
    const leaving = [...steps.keys()]
      .filter((place) => steps[place] > 0n)
      .reduce((best, place) => {
        const order = (at: number): bigint => rows[place][at] * steps[best] - rows[best][at] * steps[place];
        return order(rows[place].findIndex((_, at) => order(at) !== 0n)) < 0n ? place : best;
      });
    const [pivotRow, pivot] = [rows[leaving], steps[leaving]];
    rows.forEach((row, place) => {
      if (place === leaving) return;
      for (let at = 0; at < row.length; at++) {
        if (row[at] !== 0n || pivotRow[at] !== 0n)
          row[at] = (row[at] * pivot - steps[place] * pivotRow[at]) / this.determinant;
      }
    });
    this.determinant = pivot;
    this.basis[leaving] = column;
  }
}
