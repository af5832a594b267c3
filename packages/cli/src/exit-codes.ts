export const exitCodes = {
  solved: 0,
  /** Unstable or infeasible. */
  unsolved: 1,
  badInput: 2,
  /** A fault in Queuewise itself (EX_SOFTWARE). */
  internal: 70,
  /** Ctrl-C, as shells count it. */
  interrupted: 130,
} as const;
