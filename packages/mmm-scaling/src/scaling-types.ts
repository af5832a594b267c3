import type { Standing } from "@queuewise/core";
import type { QueueUnstable } from "./types.js";

/** One channel of a network, taken as an M/M/m queue. */
export interface Channel {
  /** Its name. */
  name: string;
  /** The messages that cross it in a unit of time. */
  arrivalRate: number;
  /** One message's mean time on one of its servers. */
  meanService: number;
  /** Its servers, 1 by default. */
  servers?: number;
}

/** A factor on the load and one on the speed of every server: Kleinrock's a and b. */
export interface Scale {
  /** The factor on every arrival rate. */
  load: number;
  /** The factor on every server's speed. */
  speed: number;
}

/** An M/M/m queue, to be compared with other ways to arrange and to grow its capacity. */
export interface ScalingModel {
  /** Jobs that arrive in a unit of time, at all the servers together. */
  arrivalRate: number;
  /** One job's mean time on one of the servers. */
  meanService: number;
  /** The servers. */
  servers: number;
  /** Asks for the same total capacity divided among each of these numbers of servers. */
  splits?: readonly number[];
  /** Asks for the queue with its load and its speed multiplied by each of these. */
  scales?: readonly Scale[];
  /** Asks for the speed that holds the mean response when the load is multiplied by each of these. */
  growth?: readonly number[];
  /** The mean response that `growth` holds. By default it is that of the model's own queue. */
  maxResponse?: number | null;
  /** Asks for the delay of a network that `arrivalRate` messages enter, and whose channels these are. */
  channels?: readonly Channel[];
}

/** An M/M/m queue and its means. */
export interface ScaledQueue {
  /** Its arrival rate. */
  arrivalRate: number;
  /** One job's mean time on one of its servers. */
  meanService: number;
  /** Its servers. */
  servers: number;
  /** The share of the time that a server is busy. */
  utilization: number;
  /** The share of jobs that have to wait. */
  waitProbability: number;
  /** The mean time in the queue. */
  meanWait: number;
  /** The mean time from arrival to the end of service. */
  meanResponse: number;
  /** The mean response in mean service times: equation (7). */
  normalizedResponse: number;
  /** The mean number of jobs that are waiting. */
  meanInQueue: number;
  /** The mean number of jobs that are waiting or in service. */
  meanInSystem: number;
}

/** One of the six structures of Kleinrock's figure 1. The figures are those of each one of its queues. */
export interface Structure extends ScaledQueue {
  /** Its letter in the figure, from a to f. */
  part: string;
  /** How many like queues stand side by side. */
  queues: number;
}

/** The queue at another scale. */
export interface ScaleSolution extends Scale, ScaledQueue {
  /** Tells this from a scale at which the queue is unstable. */
  status: "ok";
}

/** The delay of a network: equation (37). */
export interface NetworkDelay {
  /** A message's mean time from entering the network to leaving it. */
  meanResponse: number;
  /** Each channel's queue. */
  channels: (ScaledQueue & Pick<Channel, "name">)[];
}

/** The gains of pooling and of scale. */
export interface ScalingSolution {
  /** Tells this result from the others. */
  status: "ok";
  /** Always `"exact"`. */
  standing: Standing;
  /** The share of the time that a server is busy, which is the same in every structure. */
  utilization: number;
  /** Separate queues, one queue (the model's own) and one fast server; then those at `servers` times the scale. */
  structures: Structure[];
  /** The queue for each of the model's `splits`. */
  splits?: ScaledQueue[];
  /** The queue for each of the model's `scales`. */
  scales?: (ScaleSolution | (Scale & QueueUnstable))[];
  /** For each factor in the model's `growth`, the least speed that holds the mean response, and the queue then. */
  growth?: (Scale & ScaledQueue)[];
  /** The delay of the model's `channels`. */
  network?: NetworkDelay;
}

/** What `solveScaling` returns. The reason of an unstable result names the channel, if it is one that is overloaded. */
export type ScalingResult = ScalingSolution | QueueUnstable;
