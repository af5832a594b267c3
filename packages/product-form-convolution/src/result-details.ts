import type { Standing, StopReason } from "@queuewise/core";

/** Where a closed class's throughput and mean response must lie. */
export interface PerformanceBounds {
  /** The least and the most that the throughput can be. */
  throughput: { lower: number; upper: number };
  /** The least and the most that the mean response can be. */
  meanResponse: { lower: number; upper: number };
}

/** Limits on a closed class that take no solving. */
export interface ClassBounds {
  /** Always `proven`. */
  standing: Standing;
  /** No population has a shorter mean response. */
  leastResponse: number;
  /** No population has more throughput; null if the class visits only delays. */
  throughputLimit: number | null;
  /** The population at which the two asymptotes cross, and queueing sets in; null likewise. */
  saturationPopulation: number | null;
  /** The asymptotic bounds at the model's population. */
  asymptotic: PerformanceBounds;
  /** The tighter balanced-job bounds, where this is the only closed class to queue and every queue has one speed. */
  balanced?: PerformanceBounds;
}

/** How a class's throughput responds to one station's speed. */
export interface StationSensitivity {
  /** The station's name. */
  name: string;
  /** The percentage of throughput gained for each percent by which the station gets faster. */
  elasticity: number;
  /** For a station with `speeds`, the derivative of throughput with respect to each of them. */
  speedDerivatives?: number[];
}

/** How a class's throughput responds to each station's speed. */
export interface ClassSensitivity {
  /** The station most worth speeding up. Absent if none would help. */
  bestStation?: string;
  /** The stations, in the model's order. */
  stations: StationSensitivity[];
}

/** A closed class at one population. */
export interface NetworkCurvePoint {
  /** Its jobs. */
  population: number;
  /** Its throughput. */
  throughput: number;
  /** Its mean response. */
  meanResponse: number;
  /** The natural logarithm of G, which is 1 with no closed jobs. Absent with an approximation. */
  logNormalizingConstant?: number;
}

/** A closed class's throughput and response as its population grows. */
export interface PopulationCurve {
  /** The class's name. */
  class: string;
  /** The points, from a population of 1. */
  points: NetworkCurvePoint[];
}

/** One station that acts on the rest of any network exactly as several do. */
export interface EquivalentStation {
  /** The demand to give it: the sum of theirs. */
  demand: number;
  /** The `speeds` to give it. It is exact for as many jobs as there are speeds. */
  speeds: number[];
}

/** One way in which jobs can stand at a pool's stations. */
export interface PoolState {
  /** The jobs, as station: count. */
  jobs: Record<string, number>;
  /** The allocation that gives the most throughput, as station: processors. */
  processors: Record<string, number>;
  /** The share of the time spent in this state. */
  probability: number;
}

/** The best way to tie a pool's processors to its stations for good. */
export interface FixedSplit {
  /** The split, as station: processors. */
  processors: Record<string, number>;
  /** Each station has a multiple of this. */
  step: number;
  /** The throughput with this split. */
  throughput: number;
  /** The throughput with switching, divided by that. */
  switchingGain: number;
  /** Why the search ended early, if it did. A better split may then exist. */
  stopped?: StopReason;
}
