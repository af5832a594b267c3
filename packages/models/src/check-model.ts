import { checkEntries, didYouMean, fieldError, parseQuantity, valueError } from "@queuewise/core";
import { throwFaults } from "./faults.js";
import { definitions } from "./kinds/index.js";
import { kinds, type Kind, type Model } from "./model.js";
import { plainNumber } from "./schema/fields.js";
import { schemaOf } from "./schema/model-schema.js";
import { nameFaults } from "./schema/name-faults.js";
import { shapeFaults, wantedBy } from "./schema/shape-faults.js";
import { childOf, childrenOf } from "./tree.js";

/** The kind of a model that is otherwise unchecked. */
export function kindOf(input: unknown): Kind {
  checkEntries(input, []);
  const [kind, version] = [childOf(input, "kind"), childOf(input, "version")];
  if (typeof version === "number" && version > 1) {
    const complaint = `is ${version}, but this release reads version 1 only; upgrade Queuewise`;
    throw fieldError("unsupported", complaint, ["version"], undefined, version);
  }
  if (kinds.includes(kind as Kind)) return kind as Kind;
  if (typeof kind !== "string") throw valueError(kind, `one of ${kinds.join(", ")}`, ["kind"]);
  throw fieldError("invalid-value", `"${kind}" is unknown; ${didYouMean(kind, kinds)}`, ["kind"], undefined, kind);
}

/** Whether some number in the checked model was read from a time or rate with a unit. */
function hadTimeUnit(checked: unknown, input: unknown): boolean {
  if (typeof checked !== "number")
    return childrenOf(checked).some(([key, child]) => hadTimeUnit(child, childOf(input, key)));
  if (typeof input !== "string" || plainNumber(input) !== undefined) return false;
  return (parseQuantity(input, "time") ?? parseQuantity(input, "rate")) !== undefined;
}

/**
 * Checks a model's fields and names, and returns a copy with every unit converted. All faults come in one error.
 *
 * @example
 * ```js
 * import { checkModel } from "@queuewise/models";
 *
 * console.log(checkModel({ kind: "mmm", arrivalRate: "90/min", meanService: "200ms", servers: 2 }));
 * ```
 */
export function checkModel(input: unknown): Model {
  const kind = kindOf(input);
  const { data = {}, error } = schemaOf(kind).safeParse(input, { error: wantedBy, jitless: true });
  throwFaults(shapeFaults(error?.issues ?? [], input), nameFaults(input, definitions[kind].references));
  delete data.$schema;
  if (hadTimeUnit(data, input)) data.timeUnit = "s";
  return data as unknown as Model;
}
