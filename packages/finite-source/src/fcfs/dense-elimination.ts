/**
 * The stationary weights of a chain, with 1 for state 0, by the elimination of Grassmann, Taksar and Heyman. It never
 * subtracts, so every weight has full relative precision. The rows of rates are overwritten; the diagonal is ignored.
 */
export function eliminateDense(rows: readonly Float64Array[]): Float64Array {
  const leaving = new Float64Array(rows.length);
  for (let state = rows.length - 1; state > 0; state--) {
    const onward = rows[state];
    for (let to = 0; to < state; to++) leaving[state] += onward[to];
    for (let to = 0; to < state; to++) onward[to] /= leaving[state];
    for (let from = 0; from < state; from++) {
      if (rows[from][state] > 0) addMultiple(rows[from], onward, rows[from][state], state);
    }
  }
  const weights = new Float64Array(rows.length).fill(1, 0, 1);
  for (let state = 1; state < rows.length; state++) {
    for (let from = 0; from < state; from++) weights[state] += weights[from] * rows[from][state];
    weights[state] /= leaving[state];
  }
  return weights;
}

function addMultiple(target: Float64Array, source: Float64Array, factor: number, length: number): void {
  for (let index = 0; index < length; index++) target[index] += factor * source[index];
}
