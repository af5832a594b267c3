import type { Infeasible, Standing } from "@queuewise/core";

/** One interval, and the agents that it needs. Times are in seconds. */
export interface StaffedInterval {
  /** When it starts. */
  start: string;
  /** The calls that arrive in it. */
  volume: number;
  /** The mean handle time. An idle interval may have none. */
  meanService?: number;
  /** Present where the table gave no handle time, and another stands in. */
  meanServiceAssumed?: true;
  /** The work that arrives, in erlangs. */
  offeredLoad: number;
  /** The fewest agents at work that meet the targets: 0 in an idle interval. */
  agents: number;
  /** With shrinkage: the agents to schedule. */
  headcount?: number;
  /** With a target wait: the share of all calls that are answered within it, which is 1 in an idle interval. */
  serviceLevel?: number;
  /** The share of the time that an agent is busy. */
  occupancy: number;
  /** The mean wait, over all calls. */
  meanWait: number;
  /** With patience: the share of callers that hang up. */
  abandonProbability?: number;
}

/** The agents for every interval of a table. */
export interface StaffingTable {
  /** Tells this result from the others. */
  status: "ok";
  /** That of each interval's figures, which treat the interval as a queue in its steady state. */
  standing: Standing;
  /** In seconds. */
  intervalLength: number;
  /** One for each row of the table, in its order. */
  intervals: StaffedInterval[];
}

/** The fields that the staffing models of all the intervals share. Times are in seconds. */
export interface StaffingTerms {
  /** The wait at which the service level is taken. */
  targetWait?: number;
  /** The least share of calls to answer within `targetWait`. */
  serviceLevel?: number;
  /** The most that the mean wait may be. */
  maxWait?: number;
  /** The most that occupancy may be. */
  maxUtilization?: number;
  /** The largest share of callers that may hang up. */
  maxAbandonProbability?: number;
  /** The mean time after which a waiting caller hangs up. */
  meanPatience?: number;
  /** The share of scheduled time that is lost. */
  shrinkage?: number;
}

/** An interval table with its agents. */
export interface StaffingTableReport {
  /** Tells this report from the others. */
  type: "staffing-table";
  /** The targets and assumptions. */
  terms: StaffingTerms;
  /** What JSON output holds. */
  result: StaffingTable | Infeasible;
}
