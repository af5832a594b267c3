// The M/M/m family from its definition, with a mean service time of 1.
import Fraction from "fraction.js";
import { exact, ratioToNumber, sum } from "./exact.js";

export interface BirthDeath {
  arrivalRate: number;
  servers: number;
  capacity?: number;
  meanPatience?: number;
}

const impatienceOf = ({ meanPatience }: BirthDeath): Fraction =>
  meanPatience === undefined ? new Fraction(0) : exact(meanPatience).inverse();

/** Kleinrock's (3), (4) and (6) as printed: Erlang C, and P(n) up to the servers. */
export function exactErlangC(servers: number, load: number): { waitProbability: Fraction; distribution: Fraction[] } {
  const terms = [new Fraction(1)];
  for (let k = 1; k <= servers; k++) terms.push(terms[k - 1].mul(exact(load)).div(k));
  const busy = terms[servers].div(new Fraction(1).sub(exact(load).div(servers)));
  const total = sum(terms.slice(0, -1)).add(busy);
  return { waitProbability: busy.div(total), distribution: terms.map((term) => term.div(total)) };
}

/** P(n) for a queue with a capacity, exactly. */
export function exactStates(queue: BirthDeath & { capacity: number }): Fraction[] {
  const weights = [new Fraction(1)];
  for (let jobs = 1; jobs <= queue.capacity; jobs++) {
    const busy = Math.min(jobs, queue.servers);
    const leaving = impatienceOf(queue)
      .mul(jobs - busy)
      .add(busy);
    weights.push(weights[jobs - 1].mul(exact(queue.arrivalRate)).div(leaving));
  }
  const total = sum(weights);
  return weights.map((weight) => weight.div(total));
}

/** Enough bits that a weight of 1e-300 of the largest still has 200 of its own. */
const one = 1n << 1200n;

/** The weights of the states as 1200-bit whole numbers, from the likeliest outwards until they vanish. */
function stateWeights(queue: BirthDeath): { first: number; weights: bigint[] } {
  const { arrivalRate, servers, capacity = Infinity, meanPatience = Infinity } = queue;
  const [load, impatience] = [exact(arrivalRate), impatienceOf(queue)];
  const arriving = load.n * impatience.d;
  const leaving = (jobs: number): bigint =>
    load.d * (BigInt(Math.min(jobs, servers)) * impatience.d + BigInt(Math.max(0, jobs - servers)) * impatience.n);
  const mode = Math.floor(
    arrivalRate > servers ? Math.min(capacity, servers + (arrivalRate - servers) * meanPatience) : arrivalRate,
  );
  const weights = [one];
  for (let jobs = mode, weight = one; jobs > 0 && weight > 0n; jobs--) {
    weights.push((weight = (weight * leaving(jobs)) / arriving));
  }
  const first = mode - weights.reverse().length + 1;
  for (let jobs = mode + 1, weight = one; jobs <= capacity && weight > 0n; jobs++) {
    weights.push((weight = (weight * arriving) / leaving(jobs)));
  }
  return { first, weights };
}

/** The means and probabilities, summed state by state in whole numbers and rounded once. */
export function preciseFigures(queue: BirthDeath): Record<string, number> {
  const { first, weights } = stateWeights(queue);
  const [servers, load, impatience] = [BigInt(queue.servers), exact(queue.arrivalRate), impatienceOf(queue)];
  let [total, blocked, delayed, busy, waiting, servedWait, stages, place] = [0n, 0n, 0n, 0n, 0n, 0n, 0n, 0n];
  for (const [index, weight] of weights.entries()) {
    const jobs = BigInt(first + index);
    total += weight;
    busy += weight * (jobs < servers ? jobs : servers);
    if (jobs > servers) waiting += weight * (jobs - servers);
    if (first + index === queue.capacity) blocked = weight;
    else if (jobs >= servers) {
      delayed += weight;
      // One who is served from place j has passed through j stages, and the i-th ends at the rate m + i·θ.
      while (place <= jobs - servers)
        stages += (impatience.d << 200n) / (servers * impatience.d + ++place * impatience.n);
      servedWait += (weight * stages * servers * impatience.d) / (servers * impatience.d + place * impatience.n);
    }
  }
  return {
    utilization: ratioToNumber(busy, total * servers),
    throughput: ratioToNumber(busy, total),
    waitProbability: ratioToNumber(delayed, total - blocked),
    meanWait: ratioToNumber(waiting * load.d, (total - blocked) * load.n),
    meanResponse: 1 + ratioToNumber(servedWait * load.n, (busy * load.d) << 200n),
    meanInQueue: ratioToNumber(waiting, total),
    meanInSystem: ratioToNumber(waiting + busy, total),
    blockingProbability: ratioToNumber(blocked, total),
    abandonProbability: ratioToNumber(waiting * impatience.n * load.d, total * impatience.d * load.n),
  };
}

/** Where the arrivals are, a time after they came. Each is a share of all arrivals. */
export interface Whereabouts {
  blocked: number;
  waiting: number;
  /** Those still waiting that will be served in the end. */
  waitingToBeServed: number;
  gaveUp: number;
  inService: number;
  done: number;
}

/** Follows one arrival through the queue by uniformisation. Every term is positive, so small shares stay precise. */
export function followArrival(queue: BirthDeath, time: number): Whereabouts {
  const { servers, capacity, meanPatience = Infinity } = queue;
  const { first, weights } = stateWeights(queue);
  const total = weights.reduce((all, weight) => all + weight);
  // The places: done, gave up, in service, and then first in the queue, second, and so on.
  let shares = [0, 0, 0];
  let blocked = 0;
  for (let jobs = Math.min(first, servers); jobs < first + weights.length; jobs++) {
    const share = ratioToNumber(weights[jobs - first] ?? 0n, total);
    if (jobs === capacity) blocked = share;
    else if (jobs < servers) shares[2] += share;
    else shares.push(share);
  }
  const moving = (place: number): number => servers + (place - 3) / meanPatience;
  const fastest = servers + (shares.length - 3) / meanPatience;
  const steps = fastest * time;
  const found = shares.map(() => 0);
  let [chance, chances] = [1, 0];
  for (let step = 1; step <= steps + 2 * shares.length + 20 || chance > 1e-20 * chances; step++) {
    for (const [place, share] of shares.entries()) found[place] += chance * share;
    chances += chance;
    chance *= steps / step;
    if (chance > 1e200) {
      for (const place of found.keys()) found[place] *= 2 ** -500;
      [chance, chances] = [chance * 2 ** -500, chances * 2 ** -500];
    }
    const next = [shares[0] + shares[2] / fastest, shares[1], (shares[2] * (fastest - 1)) / fastest];
    for (let place = 3; place < shares.length; place++) {
      next[1] += shares[place] / meanPatience / fastest;
      next[place - 1] += (shares[place] * moving(place)) / fastest;
      next[place] = (shares[place] * (shares.length - 1 - place)) / meanPatience / fastest;
    }
    shares = next;
  }
  const [done, gaveUp, inService, ...queued] = found.map((share) => share / chances);
  const add = (values: number[]): number => values.reduce((all, value) => all + value, 0);
  const waitingToBeServed = add(
    queued.map((share, ahead) => (share * servers) / (servers + (ahead + 1) / meanPatience)),
  );
  return { blocked, waiting: add(queued), waitingToBeServed, gaveUp, inService, done };
}

/** The service level and the two tails at a time, as the results define them. */
export function preciseShares(
  queue: BirthDeath,
  time: number,
): { serviceLevel: number; wait: number; response: number } {
  const { waiting, waitingToBeServed, gaveUp, inService, done } = followArrival(queue, time);
  return {
    serviceLevel: inService + done,
    wait: waiting / (waiting + gaveUp + inService + done),
    response: (waitingToBeServed + inService) / (waitingToBeServed + inService + done),
  };
}
