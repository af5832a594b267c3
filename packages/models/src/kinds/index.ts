import type { Kind, KindTypes } from "../model.js";
import type { KindDefinition } from "../schema/kind.js";
import { admission } from "./admission.js";
import { capacity } from "./capacity.js";
import { finiteSource } from "./finite-source.js";
import { ggm } from "./ggm.js";
import { mmm } from "./mmm.js";
import { network } from "./network.js";
import { scaling } from "./scaling.js";
import { staffing } from "./staffing.js";

export const definitions: { [Of in Kind]: KindDefinition<KindTypes[Of]["model"], KindTypes[Of]["result"]> } = {
  capacity,
  mmm,
  staffing,
  scaling,
  ggm,
  "finite-source": finiteSource,
  admission,
  network,
};
