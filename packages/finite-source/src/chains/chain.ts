/** The jobs at the servers in one state of a chain, by group. */
export interface Occupancy {
  members: number[];
  /** How many of them are in service, and how many wait, on average while the state lasts. */
  served: number[];
  waiting: number[];
}

/** A Markov chain for a discipline that has no product form. */
export interface Chain {
  states: Occupancy[];
  /** For each state, the rate to each other state. */
  rates: Map<number, number>[];
  /** The likeliest state by the product form, which is a likely one here too. */
  likely: number;
}
