import { binaryExponent, checkSize, fieldError, timesPowerOfTwo } from "@queuewise/core";
import type { CapacityModel } from "@queuewise/lp-capacity";

/** A class, with amounts on the grid. */
export interface JobClass {
  name: string;
  /** Of the arrivals. The shares sum to 1. */
  share: number;
  meanDuration: number;
  demand: Float64Array;
  /** The sum over resources of the demand's share of the fleet: what makes one job larger than another. */
  size: number;
  /** The pools where it may run and fits. */
  pools: number[];
}

export interface MachineType {
  name: string;
  count: number;
  amounts: Float64Array;
  /** The classes that may run here and fit. */
  classes: number[];
}

/** A checked capacity model in numbers. */
export interface Workload {
  classes: JobClass[];
  pools: MachineType[];
  /** Per resource: one over the fleet's amount, and 0 where it has none. */
  unitSizes: Float64Array;
  /** Over the mix. */
  meanDuration: number;
}

const maxMachines = 1_000_000;
/** A machine with fewer units of a resource would be rounded too coarsely. */
const leastUnits = 2 ** 16;

export function readWorkload(model: CapacityModel): Workload {
  const counts = model.pools.map(({ count = 1 }) => count);
  const machines = counts.reduce((total, count) => total + count, 0);
  checkSize(machines, maxMachines, "machines to simulate", "scale the fleet down", ["pools"]);
  const resources = [...new Set(model.classes.flatMap(({ demand }) => Object.keys(demand)))];
  const vector = (amounts: Readonly<Record<string, number>>): Float64Array =>
    Float64Array.from(resources, (resource) => (Object.hasOwn(amounts, resource) ? amounts[resource] : 0));
  const given = model.pools.map((pool) => vector(pool.resources));

  // Amounts become whole numbers below 2^50, so that taking and giving back never drifts. A machine gets a shade
  // extra, which covers the binary rounding of decimals: three jobs of 0.1 fit in 0.3.
  const powers = resources.map(
    (_, at) => 48 - binaryExponent(given.reduce((most, one) => Math.max(most, one[at]), 0) || 1),
  );
  const onGrid = (amounts: Float64Array, round: (amount: number) => number): Float64Array =>
    amounts.map((amount, at) => (amount === 0 ? 0 : round(timesPowerOfTwo(amount, powers[at]))));
  const pools = model.pools.map(({ name }, pool): MachineType => {
    return {
      name,
      count: counts[pool],
      amounts: onGrid(given[pool], (amount) => Math.ceil(amount * (1 + 2e-14))),
      classes: [],
    };
  });
  resources.forEach((resource, at) => {
    const coarse = pools.findIndex(({ amounts }) => amounts[at] > 0 && amounts[at] < leastUnits);
    if (coarse < 0) return;
    const complaint = "is too small beside another pool's to be simulated";
    throw fieldError("out-of-range", complaint, ["pools", coarse, "resources", resource], pools[coarse].name);
  });
  const unitSizes = Float64Array.from(resources, (_, at) => {
    const total = pools.reduce((sum, { count, amounts }) => sum + count * amounts[at], 0);
    return total === 0 ? 0 : 1 / total;
  });

  const parts = model.classes.map(({ share, arrivalRate }) => share ?? arrivalRate ?? 1);
  const largest = parts.reduce((most, part) => Math.max(most, part));
  const whole = parts.reduce((total, part) => total + part / largest, 0);
  const classes = model.classes.map(({ name, meanDuration, ...rest }, group): JobClass => {
    const demand = onGrid(vector(rest.demand), (amount) => Math.max(1, Math.floor(amount)));
    const allowed = rest.pools && new Set(rest.pools);
    const takes = ({ name, count, amounts }: MachineType): boolean =>
      count > 0 && (allowed?.has(name) ?? true) && demand.every((amount, at) => amount <= amounts[at]);
    const homes = pools.flatMap((pool, index) => (takes(pool) ? [index] : []));
    for (const pool of homes) pools[pool].classes.push(group);
    const size = demand.reduce((total, amount, at) => total + amount * unitSizes[at], 0);
    return { name, share: parts[group] / largest / whole, meanDuration, demand, size, pools: homes };
  });
  const meanDuration = classes.reduce((total, one) => total + one.share * one.meanDuration, 0);
  return { classes, pools, unitSizes, meanDuration };
}
