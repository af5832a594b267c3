import { expectOk } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { solveMmm } from "../src/index.js";

/** Solves a stable queue whose mean service time is 1 unless given. */
export const solved = (model) => expectOk(solveMmm({ meanService: 1, ...model }));

export const between = (min, max) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => min * (max / min) ** (step / 1000));

/** Small stable queues of every variety, in overload too where they can be. */
export const smallQueues = fc
  .record({
    servers: fc.integer({ min: 1, max: 12 }),
    load: between(0.05, 3),
    room: fc.option(fc.integer({ min: 0, max: 25 }), { nil: undefined, freq: 2 }),
    meanPatience: fc.option(between(0.05, 1.5), { nil: undefined, freq: 2 }),
  })
  .map(({ servers, load, room, meanPatience }) => ({
    servers,
    arrivalRate: servers * (room === undefined && !meanPatience ? load / 8 : load),
    capacity: room === undefined ? undefined : servers + room,
    meanPatience,
  }));
