import { definitions } from "./kinds/index.js";
import type { SimulationSettings } from "./simulation/settings.js";

/** What a model's `kind` can be. */
export type Kind = keyof typeof definitions;

/** The fields that a model of any kind may carry. */
export interface CommonFields {
  /** The version of the model format: 1, also where absent. */
  version?: 1;
  /** A title for people. */
  name?: string;
  /** Any notes for people. */
  description?: string;
  /** Says that times are seconds and rates are per second. {@link checkModel} sets it where a time had a unit. */
  timeUnit?: "s";
  /** Settings for {@link simulate}, which {@link solve} ignores. */
  simulation?: SimulationSettings;
}

type Solver<Of extends Kind> = (typeof definitions)[Of]["solve"];

/** A checked model, with every quantity a plain number. */
export type Model<Of extends Kind = Kind> = Of extends Kind
  ? { kind: Of } & CommonFields & Parameters<Solver<Of>>[0]
  : never;

/** What solving a model of this kind gives. */
export type Result<Of extends Kind = Kind> = Of extends Kind ? Awaited<ReturnType<Solver<Of>>> : never;

/** Every kind of model. */
export const kinds: readonly Kind[] = /* @__PURE__ */ Object.keys(definitions) as Kind[];
