import type { Routing } from "@queuewise/core";

/** A place where jobs spend time. It has at most one of `servers`, `speeds` and `processorPool`. */
export interface NetworkStation {
  /** Its name, which no other station has. */
  name: string;
  /** A `queue`, the default, makes jobs contend. A `delay` serves them all at once. */
  type?: "queue" | "delay";
  /** How many jobs it serves at once. 1 where absent. */
  servers?: number;
  /** Its total speed with 1, 2, … jobs present, where one plain server has speed 1. The last holds on. */
  speeds?: readonly number[];
  /** The pool whose processors serve it. */
  processorPool?: string;
}

/** Processors that go to the pool's stations in proportion to their jobs, at most one for a job. */
export interface ProcessorPool {
  /** Its name, which no other pool has. */
  name: string;
  /** How many processors it has. */
  processors: number;
  /** Asks for the best way to tie the processors to stations for good, in multiples of `step` processors. */
  fixedSplit?: boolean | { step?: number };
  /** Asks for the probability of each way in which jobs can stand at the pool's stations. */
  states?: boolean;
}

/** Jobs that behave alike. It has `population` or `arrivalRate`, and `demands` or `serviceTimes`. */
export interface NetworkClass {
  /** Its name, which no other class has. */
  name: string;
  /** The jobs of a closed class, which go round for ever. */
  population?: number;
  /** The Poisson arrival rate of an open class. */
  arrivalRate?: number;
  /** The time that a closed class's job spends away from all stations between two rounds. 0 where absent. */
  meanThink?: number;
  /** The total service time of one round at each station, as station: time. */
  demands?: Readonly<Record<string, number>>;
  /** The service time of one visit, as station: time. */
  serviceTimes?: Readonly<Record<string, number>>;
  /** The visits in one round, as station: count. A station with a service time and no count has 1. */
  visits?: Readonly<Record<string, number>>;
  /** How jobs move, in place of `visits`. A closed class may leave out `entry`; every row then sums to 1. */
  routing?: Partial<Routing>;
  /** The station at which a closed class's rounds are counted: visits are scaled so that a round has one there. */
  referenceStation?: string;
  /** Asks for the largest population of this closed class whose mean response is at most this. Null asks nothing. */
  maxResponse?: number | null;
}

/** Which curve of throughput and response against population to give. */
export interface CurveRequest {
  /** The closed class that grows while the others stay as they are. The first where absent. */
  class?: string;
  /** Where the curve ends. The class's own population where absent. */
  population?: number;
  /** The most points, evenly spaced. Where absent, every population, or 50 with an approximation. */
  points?: number | null;
}

/** Which stations to fold into one. */
export interface EquivalentRequest {
  /** The stations, which only one class may visit. */
  stations: readonly string[];
  /** The most jobs that the equivalent station must be right for. That class's population where absent. */
  population?: number;
}

/** A closed, open or mixed queueing network with product form. */
export interface NetworkModel {
  /** The stations. */
  stations: readonly NetworkStation[];
  /** The pools that stations name. */
  processorPools?: readonly ProcessorPool[];
  /** The classes of jobs. */
  classes: readonly NetworkClass[];
  /** `exact`, the default, or an approximation for networks past the exact method's limits. */
  method?: "exact" | "schweitzer" | "linearizer";
  /** Asks for the distribution of the jobs at each station and pool. */
  distribution?: boolean;
  /** Asks how each closed class's throughput responds to each station's speed. */
  sensitivity?: boolean;
  /** Asks for a closed class's throughput and response at every population. */
  curve?: boolean | CurveRequest;
  /** Asks for the one station that can stand in for several, by Norton's theorem. */
  equivalent?: EquivalentRequest;
}
