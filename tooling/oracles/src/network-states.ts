import type { NetworkModel } from "@queuewise/product-form-convolution";
import Fraction from "fraction.js";
import { exact, sum } from "./exact.js";

/** The jobs of each class at each station, with those that think at one more station after the last. */
type State = number[][];

const total = (counts: number[]): number => counts.reduce((all, count) => all + count, 0);

/** A station's total speed, given the jobs at every station. */
export function speedOf({ stations, processorPools = [] }: NetworkModel, station: number, jobs: number[]): Fraction {
  const { type, speeds, servers = 1, processorPool } = stations[station] ?? { type: "delay" };
  if (type === "delay") return new Fraction(jobs[station]);
  if (speeds) return exact(speeds[Math.min(jobs[station], speeds.length) - 1]);
  const pool = processorPools.find(({ name }) => name === processorPool);
  if (!pool) return exact(Math.min(jobs[station], servers));
  const pooled = total(stations.map((other, k) => (other.processorPool === processorPool ? jobs[k] : 0)));
  return new Fraction(jobs[station] * Math.min(pooled, pool.processors), pooled);
}

/** Every state with its weight, built by placing one job after another. */
function weightedStates(model: NetworkModel): { state: State; weight: Fraction }[] {
  const { stations, classes } = model;
  const empty = [...stations, "think"].map(() => classes.map(() => 0));
  let states = [{ state: empty, weight: new Fraction(1), last: 0 }];
  for (const [r, { population = 0, demands = {}, meanThink = 0 }] of classes.entries()) {
    const times = [...stations.map(({ name }) => (Object.hasOwn(demands, name) ? demands[name] : 0)), meanThink];
    for (let placed = 0; placed < population; placed++) {
      states = states.flatMap(({ state: before, weight, last }) =>
        times.flatMap((time, k) => {
          if (time === 0 || (placed > 0 && k < last)) return [];
          const state = before.with(k, before[k].with(r, before[k][r] + 1));
          const jobs = state.map(total);
          const classSpeed = speedOf(model, k, jobs).mul(state[k][r]).div(jobs[k]);
          return { state, weight: weight.mul(exact(time)).div(classSpeed), last: k };
        }),
      );
    }
  }
  return states;
}

/** A closed network given by demands, by the exact sum over all of its states. */
export function sumOverStates(model: NetworkModel): {
  constant: Fraction;
  throughputs: Fraction[];
  /** The mean of any function of the state. */
  mean: (of: (state: State) => number | Fraction) => Fraction;
} {
  const states = weightedStates(model);
  const constantOf = (list: typeof states): Fraction => sum(list.map(({ weight }) => weight));
  const constant = constantOf(states);
  const throughputs = model.classes.map((jobClass, r) => {
    if (!jobClass.population) return new Fraction(0);
    const classes = model.classes.with(r, { ...jobClass, population: jobClass.population - 1 });
    return constantOf(weightedStates({ ...model, classes })).div(constant);
  });
  return {
    constant,
    throughputs,
    mean: (of) => sum(states.map(({ state, weight }) => weight.mul(of(state)))).div(constant),
  };
}
