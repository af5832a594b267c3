/**
 * What a figure is: `exact` up to rounding, a `proven` bound, a `conjectured` bound, an `approximate` value, or
 * `simulated`.
 */
export type Standing = "exact" | "proven" | "conjectured" | "approximate" | "simulated";

/** A result for a system whose queue grows without end. */
export interface Unstable {
  /** Tells this result from the others. */
  status: "unstable";
  /** What is overloaded, and what would mend it. */
  reason: string;
}

/** A result for targets that cannot be met. */
export interface Infeasible {
  /** Tells this result from the others. */
  status: "infeasible";
  /** Which target fails, and how near one can get. */
  reason: string;
}
