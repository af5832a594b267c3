// de Waal's equations (4), (5), (7) and (8), summed state by state.
import Fraction from "fraction.js";
import { decimal, factorial, product, ratioToNumber, sum, toNumber } from "./exact.js";
import { solveChain } from "./markov-chain.js";

export interface JobClass {
  arrivalRate: number;
  meanService: number;
}

export interface Figures {
  throughput: number;
  meanInSystem: number;
  blockingProbability: number;
  meanResponse?: number;
}

type Region = (state: number[]) => boolean;
type Chance = (state: number[], arriving: number) => number;

const total = (state: number[]): number => state.reduce((jobs, count) => jobs + count, 0);
const loadOf = ({ arrivalRate, meanService }: JobClass): Fraction => decimal(arrivalRate).mul(decimal(meanService));
const moved = (state: number[], c: number, by: number): number[] => state.with(c, state[c] + by);

export const partition =
  (limits: readonly number[]): Region =>
  (state) =>
    state.every((jobs, c) => jobs <= limits[c]);

export const sharing =
  (weights: readonly number[], pool: number): Region =>
  (state) =>
    total(state.map((jobs, c) => jobs * weights[c])) <= pool;

/** Every state of a finite coordinate-convex region. */
export function statesOf(classCount: number, contains: Region): number[][] {
  const states = [new Array<number>(classCount).fill(0)];
  for (let c = 0; c < classCount; c++) {
    for (const state of states) if (contains(moved(state, c, 1))) states.push(moved(state, c, 1));
  }
  return states;
}

function figuresOf(classes: JobClass[], law: { state: number[]; probability: Fraction }[], chance: Chance): Figures[] {
  return classes.map(({ arrivalRate }, c) => {
    const admitted = sum(law.map(({ state, probability }) => probability.mul(decimal(chance(state, c)))));
    const present = sum(law.map(({ state, probability }) => probability.mul(state[c])));
    const throughput = admitted.mul(decimal(arrivalRate));
    return {
      throughput: toNumber(throughput),
      meanInSystem: toNumber(present),
      blockingProbability: toNumber(admitted.neg().add(1)),
      meanResponse: throughput.equals(0) ? undefined : toNumber(present.div(throughput)),
    };
  });
}

/** From the product form, in fractions. */
export function exactRegion(classes: JobClass[], contains: Region): Figures[] {
  const states = statesOf(classes.length, contains);
  const weights = states.map((state) =>
    product(state.map((jobs, c) => loadOf(classes[c]).pow(jobs).div(factorial(jobs)))).mul(factorial(total(state))),
  );
  const constant = sum(weights);
  const law = states.map((state, index) => ({ state, probability: weights[index].div(constant) }));
  return figuresOf(classes, law, (state, c) => Number(contains(moved(state, c, 1))));
}

/** From the balance equations, in fractions, with no use of the product form. */
export function exactChain(classes: JobClass[], chance: Chance): Figures[] {
  const law = solveChain(new Array<number>(classes.length).fill(0), (state) =>
    classes.flatMap(({ arrivalRate, meanService }, c): [number[], Fraction][] => [
      [moved(state, c, 1), decimal(arrivalRate).mul(decimal(chance(state, c)))],
      [moved(state, c, -1), new Fraction(state[c], total(state) || 1).div(decimal(meanService))],
    ]),
  );
  return figuresOf(classes, law, chance);
}

/** The product form for two classes in whole numbers over one denominator, which is quick enough for large regions. */
export function exactLargeRegion(classes: JobClass[], contains: Region): Figures[] {
  const loads = classes.map(loadOf);
  const axis = (c: number): number => statesOf(1, ([jobs]) => contains(moved([0, 0], c, jobs))).length;
  const sums = classes.map(() => ({ admitted: 0n, present: 0n }));
  let constant = 0n;
  let foot = loads[0].d ** BigInt(axis(0)) * loads[1].d ** BigInt(axis(1));
  for (let i = 0; contains([i, 0]); i++, foot = (foot * loads[0].n) / loads[0].d) {
    for (let j = 0, weight = foot; contains([i, j]); j++) {
      constant += weight;
      for (const [c, jobs] of [i, j].entries()) {
        sums[c].present += weight * BigInt(jobs);
        if (contains(moved([i, j], c, 1))) sums[c].admitted += weight;
      }
      weight = (weight * BigInt(i + j + 1) * loads[1].n) / (BigInt(j + 1) * loads[1].d);
    }
  }
  return sums.map(({ admitted, present }, c) => {
    const rate = decimal(classes[c].arrivalRate);
    return {
      throughput: ratioToNumber(admitted * rate.n, constant * rate.d),
      meanInSystem: ratioToNumber(present, constant),
      blockingProbability: ratioToNumber(constant - admitted, constant),
      meanResponse: ratioToNumber(present * rate.d, admitted * rate.n),
    };
  });
}
