/** Each class has a concurrency limit of its own: a bulkhead. */
export interface AdmissionPartitionPolicy {
  /** Tells this policy from the others. */
  type: "partition";
  /** The most jobs of each class at once, in the order of the classes. `null` is no limit, and 0 shuts a class out. */
  limits: readonly (number | null)[];
}

/** Each job holds some units of one pool while it runs: a weighted semaphore. */
export interface AdmissionSharingPolicy {
  /** Tells this policy from the others. */
  type: "sharing";
  /** The whole units that a job of each class holds. A class of weight 0 is always admitted. */
  weights: readonly number[];
  /** The units in the pool. `null` is no limit. */
  pool: number | null;
}

/** A job is admitted if the state, the count of jobs in each class, then lies at or below one of the corners. */
export interface AdmissionRegionPolicy {
  /** Tells this policy from the others. */
  type: "region";
  /** The largest states allowed, each with a count for every class. */
  corners: readonly (readonly number[])[];
}

/** A finite region given by a function. Results hold the same region by its corners. */
export interface AdmissionPredicatePolicy {
  /** Tells this policy from the others. */
  type: "region";
  /** Whether a state is allowed. It must allow the empty state, and every state below one that it allows. */
  contains: (state: readonly number[]) => boolean;
}

/** For two classes with exponential service: the chance of admission in each state. */
export interface AdmissionTablePolicy {
  /** Tells this policy from the others. */
  type: "table";
  /**
   * `admit[c][i][j]` is the chance that a job of class c is admitted when i jobs of the first class and j of the second
   * are present. Past the end of a list it is 0.
   */
  admit: readonly (readonly (readonly number[])[])[];
}

/** A rule that admits or refuses each arriving job, as plain data. */
export type AdmissionPolicy =
  AdmissionPartitionPolicy | AdmissionSharingPolicy | AdmissionRegionPolicy | AdmissionTablePolicy;
