import type { Calendar } from "../events/calendar.js";
import { RoomTree } from "./room-tree.js";
import type { Workload } from "./workload.js";

/** Where there is room. Machines are numbered through the pools, in the model's order. */
export class Fleet {
  /** By machine. */
  readonly poolOf: Int32Array;
  /** By pool: the number of its first machine. */
  readonly firsts: number[];
  private readonly trees: RoomTree[];

  constructor(
    private readonly workload: Workload,
    calendar: Calendar,
  ) {
    let machines = 0;
    this.firsts = workload.pools.map(({ count }) => (machines += count) - count);
    this.poolOf = new Int32Array(machines);
    this.firsts.forEach((first, pool) => this.poolOf.fill(pool, first, first + workload.pools[pool].count));
    this.trees = workload.pools.map(({ amounts, count }) => new RoomTree(calendar, amounts, count));
  }

  /** Whether the machine has room for a job of the class, whether or not the class may run there. */
  hasRoom(machine: number, group: number): boolean {
    const pool = this.poolOf[machine];
    return this.trees[pool].fits(machine - this.firsts[pool], this.workload.classes[group].demand);
  }

  take(machine: number, group: number): void {
    this.change(machine, group, -1);
  }

  release(machine: number, group: number): void {
    this.change(machine, group, 1);
  }

  /** The first machine that can take a job of the class now, or -1. */
  firstFit(group: number): number {
    const { demand, pools } = this.workload.classes[group];
    for (const pool of pools) {
      const found = this.trees[pool].next(demand, 0);
      if (found >= 0) return this.firsts[pool] + found;
    }
    return -1;
  }

  /** Of the machines that can take a job of the class now, the one with the least room, or -1. */
  bestFit(group: number): number {
    const { demand, pools } = this.workload.classes[group];
    let best = -1;
    let least = Infinity;
    for (const pool of pools) {
      const tree = this.trees[pool];
      for (let found = tree.next(demand, 0); found >= 0; found = tree.next(demand, found + 1)) {
        const room = tree.room(found, this.workload.unitSizes);
        if (room >= least) continue;
        best = this.firsts[pool] + found;
        least = room;
      }
    }
    return best;
  }

  private change(machine: number, group: number, sign: number): void {
    const pool = this.poolOf[machine];
    this.trees[pool].change(machine - this.firsts[pool], this.workload.classes[group].demand, sign);
  }
}
