import type { Infeasible, Standing } from "@queuewise/core";
import type { QueueUnstable, Percentile } from "@queuewise/mmm-scaling";

/** A first come, first served queue with independent gaps and service times, known by their means and variability. */
export interface GgmModel {
  /** Jobs that arrive in a unit of time. It may be 0. */
  arrivalRate: number;
  /** One job's mean time on one server. */
  meanService: number;
  /** The servers. */
  servers: number;
  /** The squared coefficient of variation of the gaps between arrivals: their variance over their mean squared. */
  arrivalScv: number;
  /** The squared coefficient of variation of the service times. */
  serviceScv: number;
  /** States that arrivals are Poisson, which an `arrivalScv` of 1 alone does not. It tightens the bounds. */
  poissonArrivals?: boolean;
  /** States that service times are exponential, which a `serviceScv` of 1 alone does not. It tightens the bounds. */
  exponentialService?: boolean;
  /** Asks for the servers that keep the mean wait within this. */
  maxWait?: number | null;
  /** Asks for the servers that keep the mean response within this. */
  maxResponse?: number | null;
  /** Asks for the share of jobs that start within this time, by the heavy-traffic law. */
  targetWait?: number;
  /** Asks for these percentiles by the heavy-traffic law, each at least 0 and below 1. */
  percentiles?: readonly number[];
  /** Asks for the means with the arrival rate and every server's speed multiplied by this. */
  scale?: number;
  /** Asks for the means at each of these arrival rates. */
  curve?: readonly number[];
}

/** What is known of a mean. */
export interface Band {
  /** The tightest proven lower bound. */
  lower: number;
  /** The recommended estimate, which lies between the bounds. */
  estimate: number;
  /** The tightest proven upper bound. */
  upper: number;
}

/** What is known of a queue's mean times. */
export interface MeanBands {
  /** The mean time in the queue. */
  meanWait: Band;
  /** The mean time from arrival to the end of service. */
  meanResponse: Band;
}

/** The formulas for the mean wait. Later releases may add to them. */
export type BoundName =
  | "kingman"
  | "daley"
  | "kingman-brumelle"
  | "cyclic"
  | "kingman-conjecture"
  | "marchal"
  | "constant-arrivals"
  | "brumelle"
  | "pollaczek-khinchine"
  | "erlang-c";

/** One formula's figure. */
export interface Bound {
  /** The formula. */
  name: BoundName;
  /** Whether it bounds the mean from below or from above, or gives its value. */
  side: "lower" | "upper" | "value";
  /** What the figure is for this model. Only exact and proven figures count towards `lower` and `upper`. */
  standing: Standing;
  /** The figure for the mean wait, which is never below 0. */
  meanWait: number;
  /** The figure for the mean response. */
  meanResponse: number;
}

/** The exponential law that the wait and the response approach as the utilisation nears 1. */
export interface HeavyTraffic {
  /** Always `"approximate"`. */
  standing: Standing;
  /** The mean of the wait's law. */
  meanWait: number;
  /** The mean of the response's law. */
  meanResponse: number;
  /** With `targetWait`: the share of jobs that start within it. */
  serviceLevel?: number;
  /** The percentiles that were asked for. */
  percentiles?: Percentile[];
}

/** One server that is as fast as all the model's servers together. */
export interface SingleServer extends MeanBands {
  /** Whether its mean response is proven to be no longer than the model's. */
  provenNoSlower: boolean;
}

/** The fewest servers that meet `maxWait` and `maxResponse`. */
export interface GgmSizing {
  /** By the estimate. */
  suggestedServers: number;
  /** By the proven upper bound, so for every queue that fits the model. */
  guaranteedServers: number;
}

/** The means at another arrival rate. */
export interface GgmCurvePoint extends MeanBands {
  /** The arrival rate. */
  arrivalRate: number;
  /** The share of the time that a server is busy. */
  utilization: number;
}

/** Bounds and an estimate for a stable queue. */
export interface GgmSolution extends MeanBands {
  /** Tells this result from the others. */
  status: "ok";
  /** What the estimate is: exact where the proven bounds meet, and otherwise approximate. */
  standing: Standing;
  /** The arrival rate times the mean service time, in erlangs. */
  offeredLoad: number;
  /** The share of the time that a server is busy. */
  utilization: number;
  /** The mean number of jobs that are waiting. */
  meanInQueue: Band;
  /** The mean number of jobs that are waiting or in service. */
  meanInSystem: Band;
  /** Every formula that applies and has a finite figure. */
  bounds: Bound[];
  /** With more than one server: the same capacity as one fast server. */
  singleServer?: SingleServer;
  /** With `targetWait` or `percentiles`: the heavy-traffic law. */
  heavyTraffic?: HeavyTraffic;
  /** With `maxWait` or `maxResponse`: the servers for them. */
  sizing?: GgmSizing;
  /** With `scale`: the means at that scale. */
  scaled?: MeanBands;
  /** The means at the arrival rates that were asked for, less those at which the queue is unstable. */
  curve?: GgmCurvePoint[];
}

/** What `solveGgm` returns. It is infeasible if no number of servers can guarantee a target. */
export type GgmResult = GgmSolution | (QueueUnstable & Pick<GgmSolution, "sizing">) | Infeasible;

/** A sample as a model takes it. */
export interface SampleMoments {
  /** How many values there were. */
  count: number;
  /** Their mean. */
  mean: number;
  /** Their variance, with count − 1 below the line, over their mean squared. */
  scv: number;
}
