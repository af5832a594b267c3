import { solveNetwork, type NetworkModel } from "@queuewise/product-form-convolution";
import { assertClose, assertOk, call, type Benchmark } from "../benchmark.js";
import { networkOf, repeated } from "../networks.js";
import { octave } from "../peers/programs.js";

/** @param known - The target in seconds, and the first class's throughput where saturation fixes it. */
function solving(
  name: string,
  model: () => NetworkModel,
  known: { seconds?: number; throughput?: number } = {},
): Benchmark {
  return call({
    name,
    target: known.seconds === undefined ? undefined : { seconds: known.seconds, megabytes: 300 },
    prepare() {
      const given = model();
      return () => solveNetwork(given);
    },
    check(result) {
      assertOk(result);
      for (const [r, { population = 0, meanThink = 0 }] of model().classes.entries()) {
        assertClose(result.classes[r].meanInSystem + result.classes[r].throughput * meanThink, population, 1e-10);
      }
      if (known.throughput) assertClose(result.classes[0].throughput, known.throughput, 1e-10);
    },
  });
}

const singleServers = (jobs: number): NetworkModel => networkOf(repeated(100, 1), [jobs]);
const multiServers = (jobs: number): NetworkModel => networkOf(repeated(20, 64), [jobs]);
const threeClasses = (jobs: number, servers = repeated(10, 1)): NetworkModel => networkOf(servers, repeated(3, jobs));
const tiers = [16, 8, 4, 1, 1];

/** Octave's MVA on the same single-server model. Its answer must be ours. */
function inOctave(name: string, model: NetworkModel, leastRatio?: number): Benchmark {
  const demands = model.classes.map((one) => Object.values(one.demands ?? {}).join(",")).join(";");
  const solver = model.classes.length > 1 ? "qncmmva" : "qncsmva";
  return {
    name: `Octave's ${solver}`,
    peerOf: { name, leastRatio },
    ...octave(
      `N = [${model.classes.map(({ population }) => population).join(",")}]; S = [${demands}]`,
      `[U, R, Q, X] = ${solver}(N, S, ones(size(S))); answer = X(1, 1)`,
    ),
    check(throughput: number) {
      const result = solveNetwork(model);
      assertOk(result);
      assertClose(throughput, result.classes[0].throughput, 1e-9);
    },
  };
}

export const benchmarks: Benchmark[] = [
  solving("100 single servers, 100,000 jobs", () => singleServers(1e5), { seconds: 0.5, throughput: 1 }),
  inOctave("100 single servers, 100,000 jobs", singleServers(1e5)),
  solving("100 single servers, 1,000,000 jobs", () => singleServers(1e6), { throughput: 1 }),
  solving("20 stations of 64 servers, 10,000 jobs", () => multiServers(1e4), { seconds: 1, throughput: 1 }),
  solving("20 stations of 64 servers, 100,000 jobs", () => multiServers(1e5), { throughput: 1 }),
  solving("3 classes of 30 jobs, 10 stations", () => threeClasses(30), { seconds: 0.01 }),
  inOctave("3 classes of 30 jobs, 10 stations", threeClasses(30), 200),
  solving("3 classes of 300 jobs, 10 stations", () => threeClasses(300)),
  solving("3 classes of 100 jobs, stations of 16, 8, 4, 1 and 1 servers", () => threeClasses(100, tiers)),
  solving("1,000,000 users who think, 10,000 servers and a disk", () => networkOf([1e4, 1], [1e6], 5e5)),
  solving("Linearizer, 20 classes of 1,000 jobs, 50 stations of 8 servers", () => ({
    ...networkOf(repeated(50, 8), repeated(20, 1000)),
    method: "linearizer",
  })),
];
