import type { FieldPath } from "./error.js";
import { fieldError } from "./field-error.js";
import { checkProbability } from "./number-guards.js";
import { checkEntries, checkFields, checkKnownName } from "./shape-guards.js";

/** How a job moves between states or stations. */
export interface Routing {
  /** Where a job starts, as name: probability. The probabilities sum to 1. */
  entry: Readonly<Record<string, number>>;
  /** Where it goes next, as name: name: probability. With the rest of a row's probability it leaves. */
  transitions?: Readonly<Record<string, Readonly<Record<string, number>>>>;
}

/** A row this near 1 is taken to sum to 1, since 0.7 + 0.2 + 0.1 falls short of it in binary. */
const sumTolerance = 1e-14;
/** Entry probabilities are normalised, so they may be rounded decimals such as 0.3333333333. */
const entryTolerance = 1e-9;

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);
const shown = (value: number): number => Number(value.toPrecision(15));

/**
 * Eliminates one state after another, as Grassmann, Taksar and Heyman do: the chance of moving on is the sum of the
 * ways out, never 1 minus the chance of staying, so nothing is subtracted. The arguments are overwritten.
 *
 * @returns The visits, or the index of a state that a job reaches and never leaves for good.
 */
function eliminate(entry: Float64Array, rows: Float64Array[], exits: Float64Array): number[] | number {
  const size = entry.length;
  const movingOn = new Float64Array(size);
  for (let k = size - 1; k >= 0; k--) {
    const onward = rows[k].subarray(0, k);
    movingOn[k] = exits[k] + sum(onward);
    if (movingOn[k] === 0) {
      // A trap, which matters only if a job reaches it. Until that is known, count entering it as leaving.
      for (let i = 0; i < k; i++) exits[i] += rows[i][k];
      continue;
    }
    for (let i = 0; i < k; i++) {
      const through = rows[i][k] / movingOn[k];
      if (through === 0) continue;
      for (let j = 0; j < k; j++) rows[i][j] += through * onward[j];
      exits[i] += through * exits[k];
    }
    for (let j = 0; j < k; j++) entry[j] += (entry[k] / movingOn[k]) * onward[j];
  }
  const visits: number[] = [];
  for (let k = 0; k < size; k++) {
    const inflow = visits.reduce((total, count, i) => total + count * rows[i][k], entry[k]);
    if (inflow > 0 && movingOn[k] === 0) return k;
    visits.push(inflow === 0 ? 0 : inflow / movingOn[k]);
  }
  return visits;
}

/**
 * Checks a routing, and returns how often one job enters each state on average, in the order of the indices. It costs
 * O(states³) at most. A row that sums past 1, and a state that traps jobs, are errors that name the state.
 *
 * @param states - Each state's index.
 * @param what - What a state is called in messages, such as `"station"`.
 */
export function expectedVisits(
  routing: Routing,
  states: ReadonlyMap<string, number>,
  what: string,
  path: FieldPath,
  subject?: string,
): number[] {
  checkFields(routing, ["entry", "transitions"], path, subject);
  const readRow = (row: unknown, rowPath: FieldPath): Float64Array => {
    const probabilities = new Float64Array(states.size);
    for (const [name, probability] of checkEntries(row, rowPath, subject)) {
      const at = [...rowPath, name];
      probabilities[checkKnownName(name, states, what, at, subject)] = checkProbability(probability, at, subject);
    }
    return probabilities;
  };

  const entry = readRow(routing.entry, [...path, "entry"]);
  const entering = sum(entry);
  if (Math.abs(entering - 1) > entryTolerance) {
    throw fieldError("invalid-value", `must sum to 1, not ${shown(entering)}`, [...path, "entry"], subject, entering);
  }

  const rows: Float64Array[] = Array.from(states, () => new Float64Array(states.size));
  const exits = new Float64Array(states.size).fill(1);
  for (const [name, row] of checkEntries(routing.transitions ?? {}, [...path, "transitions"], subject)) {
    const at = [...path, "transitions", name];
    const from = checkKnownName(name, states, what, at, subject);
    rows[from] = readRow(row, at);
    const staying = sum(rows[from]);
    if (staying > 1 + sumTolerance) {
      throw fieldError("invalid-value", `must sum to at most 1, not ${shown(staying)}`, at, subject, staying);
    }
    exits[from] = staying < 1 - sumTolerance ? 1 - staying : 0;
  }

  const visits = eliminate(
    entry.map((probability) => probability / entering),
    rows,
    exits,
  );
  if (typeof visits !== "number") return visits;
  const trap = [...states].find(([, index]) => index === visits)?.[0] ?? "";
  const complaint = `traps jobs: from the ${what} "${trap}" there is no way out; let some row sum to less than 1`;
  throw fieldError("invalid-model", complaint, [...path, "transitions", trap], subject, trap);
}
