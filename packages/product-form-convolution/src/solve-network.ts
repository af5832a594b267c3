import { checkFiniteResult, type SearchOptions } from "@queuewise/core";
import { centerLimits, classBounds } from "./bounds.js";
import { populationCurve } from "./curve.js";
import { distributionsAt } from "./distributions.js";
import { foldStations } from "./equivalent-station.js";
import { maxPopulation } from "./max-population.js";
import { solveMeans } from "./means.js";
import { findBottleneck, measureStations } from "./measures.js";
import type { NetworkModel } from "./model.js";
import { openLoadAt, sum, type Network } from "./network.js";
import { poolResults } from "./pool-results.js";
import { readNetwork } from "./read-network.js";
import { readQuestions, type Method } from "./read-questions.js";
import type { NetworkResult, NetworkSolution } from "./result.js";
import { sensitivities } from "./sensitivity.js";
import { findOverload, maxArrivalRate } from "./stability.js";

function meanSolution(network: Network, method: Method): NetworkSolution {
  const means = solveMeans(network, method);
  const stations = measureStations(network, means);
  const limits = centerLimits(network);
  const openLoads = network.centers.map((center) => openLoadAt(center, network));
  const classes = network.classes.map((jobClass, index) => ({
    name: jobClass.name,
    throughput: means.throughputs[index],
    meanResponse: sum(stations.map((station) => station.classes[index].meanResidence)),
    meanInSystem: sum(stations.map((station) => station.classes[index].meanInSystem)),
    ...(jobClass.population > 0 && { bounds: classBounds(network, limits, index) }),
    ...(jobClass.arrivalRate !== undefined && { maxArrivalRate: maxArrivalRate(network, jobClass, openLoads) }),
  }));
  const bottleneck = findBottleneck(network, stations);
  const standing = method === "exact" ? "exact" : "approximate";
  return { status: "ok", standing, method: means.method, ...(bottleneck && { bottleneck }), classes, stations };
}

function addDistributions(network: Network, { stations, processorPools = [] }: NetworkSolution): void {
  const places = network.centers.flatMap(({ stations: members, pool }, center) => [
    ...members.map((k) => ({ center, stations: [k], result: stations[k] })),
    ...(pool === undefined ? [] : [{ center, stations: members, result: processorPools[pool] }]),
  ]);
  for (const [at, distribution] of distributionsAt(network, places).entries()) {
    places[at].result.distribution = distribution;
  }
}

/**
 * Solves a closed, open or mixed queueing network. The answer is exact unless the model names an approximation: past
 * the exact method's limits it throws a `too-large` error.
 *
 * @param options - Control over the search for a pool's `fixedSplit`, which stops after 10 seconds by default.
 *
 * @example
 * ```js
 * import { solveNetwork } from "@queuewise/product-form-convolution";
 *
 * const result = solveNetwork({
 *   stations: [{ name: "cpu", servers: 16 }, { name: "disk" }],
 *   classes: [{ name: "users", population: 100, meanThink: 2, demands: { cpu: 1, disk: 0.05 } }],
 * });
 * console.log(result.classes[0].throughput, result.bottleneck);
 * ```
 */
export function solveNetwork(model: NetworkModel, options: SearchOptions = {}): NetworkResult {
  const network = readNetwork(model);
  const { method, ...asked } = readQuestions(model, network);
  const overload = findOverload(network);
  if (overload) return checkFiniteResult(overload);

  const solution = checkFiniteResult(meanSolution(network, method));
  for (const [index, { maxResponse }] of model.classes.entries()) {
    if (typeof maxResponse !== "number") continue;
    const answer = maxPopulation(network, index, maxResponse, method);
    if (answer !== null && typeof answer === "object") return checkFiniteResult(answer);
    solution.classes[index].maxPopulation = answer;
  }
  if (asked.pools.length > 0) solution.processorPools = poolResults(network, solution.stations, asked.pools, options);
  if (asked.distribution) addDistributions(network, solution);
  for (const [index, sensitivity] of (asked.sensitivity ? sensitivities(network, solution) : []).entries()) {
    if (sensitivity) solution.classes[index].sensitivity = sensitivity;
  }
  if (asked.curve) solution.curve = populationCurve(network, asked.curve, method);
  if (model.equivalent !== undefined) solution.equivalent = foldStations(network, model.equivalent);
  return checkFiniteResult(solution);
}
