import { checkFiniteResult, fieldError } from "@queuewise/core";
import { checkModel } from "./check-model.js";
import { evaluate, prepare } from "./evaluate/evaluate.js";
import type { AdmissionModel } from "./model.js";
import type { AdmissionResult } from "./result.js";

/** Evaluates an admission policy for classes that share a processor. */
export function solveAdmission(model: AdmissionModel): AdmissionResult {
  const { classes, policy } = checkModel(model);
  if (!policy) throw fieldError("unsupported", "is not supported", ["optimize"]);
  return checkFiniteResult(evaluate(classes, prepare(policy, classes.length)));
}
