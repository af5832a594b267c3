/**
 * How the servers are dealt out when jobs outnumber them. `processor-sharing` gives each job an equal part.
 * `random-reallocation` draws the served jobs afresh at each arrival and departure, and `fcfs` is first come, first
 * served. Those two take times to be exponential, and equal processor sharing where all mean service times are equal.
 */
export type FiniteSourceDiscipline = "processor-sharing" | "random-reallocation" | "fcfs";

/** What a job must get. `null` means no target. */
export interface SourceTargets {
  /** The most that its mean response may be. */
  maxResponse?: number | null;
  /** The most that its mean wait may be. */
  maxWait?: number | null;
  /** With `loss`, the largest share of its requests that may be turned away. */
  maxBlockingProbability?: number | null;
}

/** A job, or a group of identical jobs. A target here takes the place of the model's target of the same name. */
export interface JobSource extends SourceTargets {
  /** A name of its own. */
  name: string;
  /** The jobs in the group; 1 if absent. */
  count?: number;
  /** The mean time from the end of one request to the start of the next. */
  meanThink: number;
  /** The mean time that one request takes on one server. */
  meanService: number;
}

/** Jobs that each think, ask for a server, and think again. A target here holds for every job. */
export interface FiniteSourceModel extends SourceTargets {
  /** The number of servers. Leave it out to get the fewest that meet the targets. */
  servers?: number;
  /** The jobs. */
  sources: readonly JobSource[];
  /** How the servers are dealt out; `processor-sharing` if absent. */
  discipline?: FiniteSourceDiscipline;
  /** If true, nobody waits: a job that finds every server busy is turned away and thinks again (Engset's model). */
  loss?: boolean;
  /** A source's name. Its `count` is replaced by the largest with which `servers` meet the targets. */
  maxPopulationOf?: string;
  /** Sets of jobs, each as name: members. The result has the probability that just that set is at the servers. */
  sets?: readonly Readonly<Record<string, number>>[];
}
