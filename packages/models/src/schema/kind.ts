import type { SearchOptions } from "@queuewise/core";
import type * as z from "zod";

/** Options of {@link solve}. A kind that needs no search ignores them. */
export interface SolveOptions extends SearchOptions {
  /** For capacity models: give the bound and the schedule as fractions too, verified in exact arithmetic. */
  exact?: boolean;
  /** Where HiGHS finds its WebAssembly file. Only a bundled page needs this. */
  locateFile?: (file: string) => string;
}

/**
 * Names that must be defined elsewhere in the model, so that a mistyped one is reported along with all other faults.
 * In a pattern, `*` is each item of a list or value of a map, and a closing `@` is each key of a map.
 */
export interface Reference {
  what: string;
  defined: string;
  used: readonly string[];
}

/** All that this package needs to know about one kind of model. */
export interface KindDefinition<Model, Result> {
  /** What the kind answers, in a few words. */
  description: string;
  /** Its own fields. A function, so that a run builds only the schema that it needs. */
  fields(): z.ZodRawShape;
  references?: readonly Reference[];
  solve(model: Model, options: SolveOptions): Result | Promise<Result>;
}
