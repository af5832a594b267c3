import { solveGgm, type GgmModel, type GgmResult } from "@queuewise/ggm-bounds";
import * as z from "zod";
import { fraction, list, nonNegative, number, positive, rate, time, whole, zeroToBelowOne } from "../schema/fields.js";
import type { KindDefinition } from "../schema/kind.js";
import { loadFields } from "./mmm.js";

export const ggm: KindDefinition<GgmModel, GgmResult> = {
  description: "Proven bounds and an estimate for waits under any variability",
  fields: () => ({
    ...loadFields(),
    servers: whole(1).describe("The servers"),
    arrivalScv: number(nonNegative).describe("The variance of the gaps between arrivals over their mean squared"),
    serviceScv: number(nonNegative).describe("The variance of the service times over their mean squared"),
    poissonArrivals: z.boolean().optional().describe("States that arrivals are Poisson, which tightens the bounds"),
    exponentialService: z.boolean().optional().describe("States that service times are exponential"),
    maxWait: time(nonNegative).nullish().describe("A mean wait for which to find the servers"),
    maxResponse: time(nonNegative).nullish().describe("A mean response for which to find the servers"),
    targetWait: time(nonNegative).optional().describe("The wait at which the heavy-traffic service level is taken"),
    percentiles: list(fraction(zeroToBelowOne), 0).optional().describe("Percentiles to give by the heavy-traffic law"),
    scale: number(positive).optional().describe("A factor on both the load and the speed, at which to give the means"),
    curve: list(rate(), 0).optional().describe("Other arrival rates at which to give the means"),
  }),
  solve: solveGgm,
};
