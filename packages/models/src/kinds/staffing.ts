import { solveStaffing, type StaffingModel, type StaffingResult } from "@queuewise/mmm-scaling";
import { fraction, zeroToBelowOne } from "../schema/fields.js";
import type { KindDefinition } from "../schema/kind.js";
import { loadFields, queueFields } from "./mmm.js";

export const staffing: KindDefinition<StaffingModel, StaffingResult> = {
  description: "The fewest servers or agents that meet a service level or other targets",
  fields: () => ({
    ...loadFields(),
    ...queueFields(),
    shrinkage: fraction(zeroToBelowOne).optional().describe("The share of scheduled time that is lost, as to breaks"),
  }),
  solve: solveStaffing,
};
