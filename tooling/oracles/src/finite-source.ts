import Fraction from "fraction.js";
import { exact, factorial, product, ratioToNumber, sum } from "./exact.js";
import { solveChain } from "./markov-chain.js";

interface Job {
  meanThink: number;
  meanService: number;
}

/** The probability that just these jobs, by index, are at the servers. */
export interface SetProbability {
  present: number[];
  probability: Fraction;
}

/** Bunday and Khorram's (3.5) and (3.6) for every subset. With `loss`, for those that the servers can hold. */
export function subsetLaw(jobs: readonly Job[], servers: number, loss = false): SetProbability[] {
  const weighted = Array.from({ length: 2 ** jobs.length }, (_, bits) => {
    const present = [...jobs.keys()].filter((job) => (bits >> job) & 1);
    const times = product(jobs.map((job, index) => exact(present.includes(index) ? job.meanService : job.meanThink)));
    const waiting = present.length - servers;
    if (waiting <= 0) return { present, weight: times };
    const crowding = factorial(present.length).div(factorial(servers).mul(new Fraction(servers).pow(waiting)));
    return { present, weight: times.mul(loss ? 0 : crowding) };
  });
  const total = sum(weighted.map(({ weight }) => weight));
  return weighted.map(({ present, weight }) => ({ present, probability: weight.div(total) }));
}

/** The law of the queue's order under first come, first served, from the balance equations. For four jobs or so. */
export function queueOrderLaw(jobs: readonly Job[], servers: number): SetProbability[] {
  const moves = (queue: number[]): [number[], Fraction][] =>
    jobs.flatMap((job, index): [number[], Fraction][] => {
      const place = queue.indexOf(index);
      if (place < 0) return [[[...queue, index], exact(job.meanThink).inverse()]];
      return place < servers ? [[queue.toSpliced(place, 1), exact(job.meanService).inverse()]] : [];
    });
  return solveChain<number[]>([], moves).map(({ state, probability }) => ({ present: state, probability }));
}

/** The law under random reallocation, from the balance equations over who is present and who was drawn. */
export function reallocationLaw(jobs: readonly Job[], servers: number): SetProbability[] {
  const draws = (from: number[], size: number): number[][] =>
    size === 0 ? [[]] : from.flatMap((job, at) => draws(from.slice(at + 1), size - 1).map((rest) => [job, ...rest]));
  const moves = ([present, drawn]: number[][]): [number[][], Fraction][] =>
    jobs.flatMap((job, index) => {
      const leaves = present.includes(index);
      if (leaves && !drawn.includes(index)) return [];
      const next = [...jobs.keys()].filter((other) => present.includes(other) !== (other === index));
      const choices = draws(next, Math.min(servers, next.length));
      const rate = exact(leaves ? job.meanService : job.meanThink)
        .mul(choices.length)
        .inverse();
      return choices.map((choice): [number[][], Fraction] => [[next, choice], rate]);
    });
  return solveChain<number[][]>([[], []], moves).map(({ state, probability }) => ({ present: state[0], probability }));
}

/** One job's measures. Its blocking probability has a meaning only for a law with loss. */
type JobMeasures = Record<
  "thinkProbability" | "inSystemProbability" | "throughput" | "meanResponse" | "meanWait" | "blockingProbability",
  Fraction
>;

/** The paper's measures (4.1) to (4.7) of a law, as printed: exact arithmetic makes their subtractions harmless. */
export function measuresOfLaw(
  law: readonly SetProbability[],
  jobs: readonly Job[],
  servers: number,
): { distribution: Fraction[]; utilization: Fraction; meanInSystem: Fraction; jobs: JobMeasures[] } {
  const chance = (holds: (present: number[]) => boolean): Fraction =>
    sum(law.filter(({ present }) => holds(present)).map(({ probability }) => probability));
  const distribution = Array.from({ length: jobs.length + 1 }, (_, n) => chance((present) => present.length === n));
  const measures = jobs.map(({ meanThink, meanService }, job) => {
    const thinkProbability = chance((present) => !present.includes(job));
    const inSystemProbability = new Fraction(1).sub(thinkProbability);
    const throughput = thinkProbability.div(exact(meanThink));
    const meanResponse = inSystemProbability.div(throughput);
    const meanWait = meanResponse.sub(exact(meanService));
    const shutOut = chance((present) => !present.includes(job) && present.length === servers);
    const blockingProbability = shutOut.div(thinkProbability);
    return { thinkProbability, inSystemProbability, throughput, meanResponse, meanWait, blockingProbability };
  });
  return {
    distribution,
    utilization: sum(distribution.map((probability, n) => probability.mul(Math.min(n, servers)))).div(servers),
    meanInSystem: sum(measures.map((job) => job.inSystemProbability)),
    jobs: measures,
  };
}

/**
 * The product form for thousands of jobs, in whole numbers. It takes P = Π (think + service × x)^count one power at a
 * time from P′ = Σ count × service × P / (think + service × x), dividing each factor out: ruinous in doubles, exact here.
 *
 * @param numbers - The numbers at the servers whose probabilities are wanted.
 */
export function wholeNumberSolution(
  sources: readonly (Job & { count?: number })[],
  servers: number,
  numbers: readonly number[] = [],
): { probabilities: number[]; sources: Record<"meanWait" | "thinkProbability" | "blockingProbability", number>[] } {
  const r = BigInt(servers);
  const groups = sources.map(({ count = 1, meanThink, meanService }) => {
    const { n: service, d: think } = exact(meanService).div(exact(meanThink));
    return { count: BigInt(count), service, think, without: 0n, all: 0n, waiting: 0n, open: 0n, full: 0n };
  });
  const population = groups.reduce((total, { count }) => total + count, 0n);
  // Each power k carries Π max(j, r) for j up to k, and Horner's rule supplies r^(population - k).
  let coefficient = groups.reduce((total, { think, count }) => total * think ** count, 1n);
  let total = 0n;
  const wanted = new Map<number, bigint>();
  for (let k = 0n; k <= population; k++) {
    const crowding = k + 1n > r ? k + 1n : r;
    total = total * r + coefficient;
    if (numbers.includes(Number(k))) wanted.set(Number(k), coefficient * r ** (population - k));
    let derivative = 0n;
    for (const group of groups) {
      const without = (coefficient - group.service * group.without) / group.think;
      group.all = group.all * r + without;
      group.waiting = group.waiting * r + without * (crowding - r);
      if (k === r) [group.open, group.full] = [group.all, without];
      group.without = without * crowding;
      derivative += group.count * group.service * group.without;
    }
    coefficient = derivative / (k + 1n);
  }
  return {
    probabilities: numbers.map((number) => ratioToNumber(wanted.get(number) ?? 0n, total)),
    sources: groups.map(({ all, waiting, think, open, full }, index) => ({
      meanWait: sources[index].meanService * ratioToNumber(waiting, all * r),
      thinkProbability: ratioToNumber(think * all, total),
      blockingProbability: full === 0n ? 0 : ratioToNumber(full, open),
    })),
  };
}
