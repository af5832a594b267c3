import { checkSize, fieldError, startDeadline, type SearchOptions } from "@queuewise/core";
import { solveMeans } from "./means.js";
import { neverSlows, sum, type Center, type Network } from "./network.js";
import type { FixedSplit } from "./result-details.js";
import { searchSplits } from "./split-search.js";

const defaultTimeLimit = 10;

/** Compares a pool, which is the best allocation by Theorems 4 and 5, with the best split that never changes. */
export function bestFixedSplit(
  network: Network,
  request: { center: number; pool: number; step?: number },
  options: SearchOptions,
): FixedSplit {
  const { name, stations, servers } = network.centers[request.center];
  const path = ["processorPools", request.pool, "fixedSplit"];
  const [{ demands, population }] = network.classes;
  const visited = stations.filter((station) => demands[station] > 0).sort((a, b) => demands[b] - demands[a]);
  if (network.classes.length > 1 || population === 0 || visited.length === 0) {
    throw fieldError("unsupported", "needs a network of one closed class, with jobs that visit the pool", path, name);
  }
  checkSize(visited.length, 100, "stations in a pool to split", "leave out fixedSplit", path);

  // Whole processors where they go round, and otherwise tenths or hundredths.
  const { step = 1 / 10 ** Math.max(0, Math.ceil(Math.log10(visited.length / servers))) } = request;
  const units = Math.round(servers / step);
  if (units < visited.length || Math.abs(units * step - servers) > 1e-9 * servers || !Number.isSafeInteger(units)) {
    const complaint = `must divide the ${servers} processors evenly, into at least ${visited.length} parts`;
    throw fieldError("invalid-value", complaint, [...path, "step"], name, step);
  }
  const power = (count: number): number => (count * servers) / units;
  const others = network.centers.toSpliced(request.center, 1);
  const throughputOf = (first: number[]): number => {
    const parts = first.map((count, k): Center => ({ name, stations: [visited[k]], servers: power(count) }));
    const rest = visited.slice(first.length);
    if (rest.length > 0) parts.push({ name, stations: rest, servers: power(units - sum(first)) });
    return solveMeans({ ...network, centers: others.concat(parts) }, "exact").throughputs[0];
  };

  const { split, throughput, ...ending } = searchSplits(
    {
      demands: visited.map((station) => demands[station] / step),
      units,
      throughputOf,
      isBound: others.every(neverSlows),
    },
    startDeadline(options, defaultTimeLimit),
    options,
  );
  const names = [...network.stations.keys()];
  const processors = Object.fromEntries(stations.map((k) => [names[k], power(split[visited.indexOf(k)] ?? 0)]));
  return { processors, step, throughput, switchingGain: throughputOf([]) / throughput, ...ending };
}
