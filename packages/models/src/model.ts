import type { AdmissionModel, AdmissionResult } from "@queuewise/admission-control";
import type { FiniteSourceModel, FiniteSourceResult } from "@queuewise/finite-source";
import type { GgmModel, GgmResult } from "@queuewise/ggm-bounds";
import type { CapacityModel, CapacityResult } from "@queuewise/lp-capacity";
import type {
  MmmModel,
  MmmResult,
  ScalingModel,
  ScalingResult,
  StaffingModel,
  StaffingResult,
} from "@queuewise/mmm-scaling";
import type { NetworkModel, NetworkResult } from "@queuewise/product-form-convolution";
import { definitions } from "./kinds/index.js";
import type { SimulationSettings } from "./simulation/settings.js";

/** Each kind's model and result, as its maths package has them. */
export type KindTypes = {
  capacity: { model: CapacityModel; result: CapacityResult };
  mmm: { model: MmmModel; result: MmmResult };
  staffing: { model: StaffingModel; result: StaffingResult };
  scaling: { model: ScalingModel; result: ScalingResult };
  ggm: { model: GgmModel; result: GgmResult };
  "finite-source": { model: FiniteSourceModel; result: FiniteSourceResult };
  admission: { model: AdmissionModel; result: AdmissionResult };
  network: { model: NetworkModel; result: NetworkResult };
};

/** What a model's `kind` can be. */
export type Kind = keyof KindTypes;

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

/** A checked model, with every quantity a plain number. */
export type Model<Of extends Kind = Kind> = Of extends Kind
  ? { kind: Of } & CommonFields & KindTypes[Of]["model"]
  : never;

/** What solving a model of this kind gives. */
export type Result<Of extends Kind = Kind> = KindTypes[Of]["result"];

/** Every kind of model. */
export const kinds: readonly Kind[] = /* @__PURE__ */ Object.keys(definitions) as Kind[];
