import { expectClose, expectOk, relativeError } from "@queuewise/oracles/assertions";
import { measuresOfLaw, subsetLaw, wholeNumberSolution } from "@queuewise/oracles/finite-source";
import { solveFiniteSource } from "../src/index.js";

export const solve = (model, options?) => expectOk(solveFiniteSource(model, options));

/** Sources named s0, s1, ... from rows of think time, service time and count. */
export const sourcesOf = (...rows) =>
  rows.map(([meanThink, meanService, count = 1], index) => ({ name: `s${index}`, meanThink, meanService, count }));

/** Each job on its own, with the index of its source. */
export const jobsOf = (sources) => sources.flatMap((source, group) => Array(source.count).fill({ ...source, group }));

/** Compares every measure of a model without loss with those of an exact law. */
export function expectLaw(model, law, tolerance, jobs = jobsOf(model.sources)) {
  const wanted = measuresOfLaw(law, jobs, model.servers);
  const result = solve(model);
  expectClose(result.distribution.length, jobs.length + 1, 0);
  wanted.distribution.forEach((value, n) => expectClose(result.distribution[n], value, tolerance, `P(${n})`));
  for (const field of ["utilization", "meanInSystem"]) expectClose(result[field], wanted[field], tolerance, field);
  for (const [index, { group }] of jobs.entries()) {
    for (const field of ["thinkProbability", "inSystemProbability", "throughput", "meanWait", "meanResponse"]) {
      expectClose(result.sources[group][field], wanted.jobs[index][field], tolerance, `${field} of s${group}`);
    }
  }
}

/** Forces the chain over queue orders by moving one of the equal service times a last digit, and expects the paper's law. */
export function expectChainMeetsPaper(equal, servers) {
  const sources = equal.with(0, { ...equal[0], meanService: equal[0].meanService * (1 + Number.EPSILON) });
  expectLaw({ servers, sources, discipline: "fcfs" }, subsetLaw(equal, servers), 1e-13, jobsOf(equal));
}

/** The worst relative error against whole-number arithmetic, over all sources and across the distribution. */
export function worstError(sources, servers) {
  const result = solve({ servers, sources });
  const shown = [...result.distribution.keys()].filter((n) => result.distribution[n] > 1e-300);
  const across = [0, 0.25, 0.5, 0.75, 1].map((share) => shown[Math.round(share * (shown.length - 1))]);
  const wanted = wholeNumberSolution(sources, servers, [...across, across[0] - 1, across[4] + 1]);
  const error = (actual, value) => (value < 1e-300 && actual < 1e-300 ? 0 : relativeError(actual, value));
  const withLoss = solve({ servers, sources, loss: true });
  return Math.max(
    ...across.map((n, index) => error(result.distribution[n], wanted.probabilities[index])),
    ...wanted.probabilities.slice(across.length).map((beyond) => error(0, beyond)),
    ...wanted.sources.flatMap((source, index) => [
      error(result.sources[index].meanWait / sources[index].meanService, source.meanWait / sources[index].meanService),
      error(result.sources[index].thinkProbability, source.thinkProbability),
      error(withLoss.sources[index].blockingProbability, source.blockingProbability),
    ]),
  );
}
