// The product form as it is defined, term by term, in 160-bit numbers with an exponent of any size.
import type { NetworkModel } from "@queuewise/product-form-convolution";
import { exact, ratioToNumber } from "./exact.js";

type Big = readonly [digits: bigint, exponent: number];

const zero: Big = [0n, -Infinity];

function rounded(digits: bigint, exponent: number): Big {
  if (digits === 0n) return zero;
  const excess = digits.toString(16).length * 4 - 160;
  return [digits >> BigInt(excess), exponent + excess];
}

const times = (a: Big, b: Big): Big => rounded(a[0] * b[0], a[1] + b[1]);
const over = (a: Big, b: Big): Big => rounded((a[0] << 170n) / b[0], a[1] - b[1] - 170);
const big = (value: number): Big => over(rounded(exact(value).n, 0), rounded(exact(value).d, 0));

function plus(a: Big, b: Big): Big {
  if (a[1] < b[1]) return plus(b, a);
  return a[1] - b[1] < 200 ? rounded(a[0] + (b[0] >> BigInt(a[1] - b[1])), a[1]) : a;
}

function ratio(a: Big, b: Big): number {
  const shift = a[1] - b[1];
  if (shift < -1100) return 0;
  return shift < 0 ? ratioToNumber(a[0], b[0] << BigInt(-shift)) : ratioToNumber(a[0] << BigInt(shift), b[0]);
}

/** For j closed jobs, the sum over i open ones of load^i / i! × (i + j)! / (speed(1) ⋯ speed(i + j)), and of i times that. */
function openSums(speed: (jobs: number) => number, levels: number, load: Big, most: number): [Big, Big][] {
  let first = big(1);
  return Array.from({ length: most + 1 }, (_, j) => {
    if (j > 0) first = over(times(first, big(j)), big(speed(j)));
    let [term, all, counted] = [first, first, zero];
    for (let i = 1; load[0] > 0n && (i <= levels || term[1] > counted[1] - 100); i++) {
      term = over(times(times(term, load), big(i + j)), times(big(i), big(speed(i + j))));
      [all, counted] = [plus(all, term), plus(counted, times(term, big(i)))];
    }
    return [all, counted];
  });
}

/**
 * A closed, open or mixed network given by demands, without pools or think times. Two stations cost one term for each
 * vector of closed jobs, and more stations the square of that.
 *
 * @returns Each class's throughput, and its mean jobs by station.
 */
export function convolveDirectly({ stations, classes }: NetworkModel): { throughputs: number[]; jobs: number[][] } {
  const populations = classes.map(({ population = 0 }) => population);
  const vectors = populations.reduceRight<number[][]>(
    (tails, population) => Array.from({ length: population + 1 }, (_, n) => tails.map((tail) => [n, ...tail])).flat(),
    [[]],
  );
  const strides = populations.map((_, r) => populations.slice(r + 1).reduce((size, count) => size * (count + 1), 1));
  const totals = vectors.map((vector) => vector.reduce((all, count) => all + count));
  const last = vectors.length - 1;

  const factors = stations.map(({ name, type, servers = 1, speeds }) => {
    const speed = (n: number): number =>
      speeds?.[Math.min(n, speeds.length) - 1] ?? (type === "delay" ? n : Math.min(n, servers));
    const demands = classes.map(({ demands: given }) => big(given?.[name] ?? 0));
    const loads = classes.map(({ arrivalRate = 0 }, r) => times(big(arrivalRate), demands[r]));
    const load = loads.reduce(plus);
    const sums = openSums(speed, speeds?.length ?? 1, load, totals[last]);
    const powers = [big(1)];
    for (const vector of vectors.slice(1)) {
      const r = vector.findIndex((count) => count > 0);
      powers.push(over(times(powers[powers.length - strides[r]], demands[r]), big(vector[r])));
    }
    const table = powers.map((power, at) => times(power, sums[totals[at]][0]));
    const counted = (r: number): Big[] =>
      loads[r][0] > 0n
        ? powers.map((power, at) => over(times(times(power, sums[totals[at]][1]), loads[r]), load))
        : table.map((weight, at) => times(weight, big(vectors[at][r])));
    return { table, counted };
  });

  const convolveAt = (a: Big[], b: Big[], at: number): Big =>
    a.reduce(
      (all, term, i) => (vectors[i].every((n, r) => n <= vectors[at][r]) ? plus(all, times(term, b[at - i])) : all),
      zero,
    );
  const rests = factors.map((_, k) => {
    const [first = vectors.map((_, at) => big(at === 0 ? 1 : 0)), ...others] = factors
      .toSpliced(k, 1)
      .map(({ table }) => table);
    return others.reduce((rest, table) => rest.map((_, at) => convolveAt(rest, table, at)), first);
  });
  const constantAt = (at: number): Big => convolveAt(factors[0].table, rests[0], at);
  const constant = constantAt(last);
  return {
    throughputs: classes.map(
      ({ arrivalRate }, r) => arrivalRate ?? (populations[r] > 0 ? ratio(constantAt(last - strides[r]), constant) : 0),
    ),
    jobs: classes.map((_, r) =>
      factors.map(({ counted }, k) => ratio(convolveAt(counted(r), rests[k], last), constant)),
    ),
  };
}
