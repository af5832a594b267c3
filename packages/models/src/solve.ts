import { fieldError } from "@queuewise/core";
import { checkModel } from "./check-model.js";
import { definitions } from "./kinds/index.js";
import type { Kind, Model, Result } from "./model.js";
import type { KindDefinition, SolveOptions } from "./schema/kind.js";

/** The result for an input whose `kind` may or may not be known to the compiler. */
export type ResultFor<Input> = Input extends { kind: infer Of extends Kind } ? Result<Of> : Result;

/**
 * Checks a model of any kind and solves it. Quantities may carry units, as in a model file.
 *
 * @example
 * ```js
 * import { solve } from "@queuewise/models";
 *
 * const result = await solve({ kind: "mmm", arrivalRate: "90/min", meanService: "2s", servers: 4 });
 * console.log(result.meanWait);
 * ```
 */
export async function solve<const Input>(model: Input, options: SolveOptions = {}): Promise<ResultFor<Input>> {
  const checked = checkModel(model);
  if (options.exact && checked.kind !== "capacity") {
    throw fieldError("unsupported", `is ${checked.kind}, and only capacity models have answers as fractions`, ["kind"]);
  }
  const definition = definitions[checked.kind] as KindDefinition<Model, unknown>;
  return (await definition.solve(checked, options)) as ResultFor<Input>;
}
