import type { Infeasible, Standing, StopReason } from "@queuewise/core";
import type { FiniteSourceDiscipline } from "./model.js";

/** The measures of one member of a source. */
export interface SourceResult {
  /** The source's name. */
  name: string;
  /** Its members. */
  count: number;
  /** The share of time spent thinking. */
  thinkProbability: number;
  /** The share of time spent at the servers, waiting or served: 1 less `thinkProbability`, but accurate when tiny. */
  inSystemProbability: number;
  /** Requests served in a unit of time. */
  throughput: number;
  /** The mean time that a request takes beyond its own service. */
  meanWait: number;
  /** The mean time from a request to the end of its service. */
  meanResponse: number;
  /** With `loss`, the share of requests that are turned away. */
  blockingProbability?: number;
  /** Under another discipline, the mean response under processor sharing: the paper's closed form. */
  processorSharingResponse?: number;
  /** Whether the source's targets are met, if it has any. */
  meetsTargets?: boolean;
}

/** A solved finite-source model. */
export interface FiniteSourceSolution {
  /** Tells this result from the others. */
  status: "ok";
  /** Always `exact`. */
  standing: Standing;
  /** `markov-chain` where the discipline matters, and otherwise `product-form`. */
  method: "product-form" | "markov-chain";
  /** The discipline that the measures hold for. */
  discipline: FiniteSourceDiscipline;
  /** The servers that the measures hold for: the model's, or else the fewest that meet the targets. */
  servers: number;
  /** The number of jobs. */
  population: number;
  /** The share of time that a server is busy. */
  utilization: number;
  /** Requests served in a unit of time, over all jobs. */
  throughput: number;
  /** The mean number of jobs at the servers, waiting or served. */
  meanInSystem: number;
  /** The mean number of jobs beyond one for each server. */
  meanInQueue: number;
  /** The mean wait over all served requests. */
  meanWait: number;
  /** The mean response over all served requests. */
  meanResponse: number;
  /** With `loss`, the share of all requests that are turned away. */
  blockingProbability?: number;
  /** Whether every target is met, if there are any. */
  meetsTargets?: boolean;
  /** The fewest servers that meet the targets, if any number does. Absent with `maxPopulationOf`. */
  serversNeeded?: number;
  /** With `maxPopulationOf`, the most members that the source may have. The measures hold for that many. */
  maxPopulation?: number;
  /** Why the search ended early, if it did. Its answer then meets the targets, but may not be the best. */
  stopped?: StopReason;
  /** The measures of one member of each source. */
  sources: SourceResult[];
  /** The probability of each of the model's `sets`. */
  setProbabilities?: number[];
  /** The probability of n jobs at the servers, from 0 to the most that there can be. */
  distribution: number[];
}

/** The measures, or why the targets cannot be met. A finite population is never unstable. */
export type FiniteSourceResult = FiniteSourceSolution | Infeasible;
