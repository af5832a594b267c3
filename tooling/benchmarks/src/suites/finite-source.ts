import { solveFiniteSource, type FiniteSourceModel, type JobSource } from "@queuewise/finite-source";
import { assertClose, assertOk, call, type Benchmark } from "../benchmark.js";

/** Sources whose ratios of service to think time all differ. Unhindered, about 40% of the jobs are at the servers. */
function unlike(size: number, count = 1): JobSource[] {
  return Array.from({ length: size }, (_, index) => ({
    name: `${count} of ${index}`,
    count,
    meanThink: 1 + ((index * 0.618) % 1),
    meanService: 0.5 + index / size,
  }));
}

function spread(size: number): JobSource[] {
  return unlike(size).map((source, index) => ({ ...source, meanService: 10 ** ((16 * index) / size - 8) }));
}

/** Checks the jobs' measures against the distribution, by the utilisation law and Little's law. */
function solving(name: string, build: () => FiniteSourceModel, target?: Benchmark["target"]): Benchmark {
  return call({
    name,
    target,
    prepare() {
      const model = build();
      return () => ({ model, result: solveFiniteSource(model) });
    },
    check({ model, result }) {
      assertOk(result);
      const busy = result.sources.reduce(
        (total, { count, throughput }, index) => total + count * throughput * model.sources[index].meanService,
        0,
      );
      assertClose(busy, result.servers * result.utilization, 1e-11);
      assertClose(result.throughput * result.meanWait, result.meanInQueue, 1e-11);
    },
  });
}

const different = { seconds: 2, megabytes: 300 };

export const benchmarks: Benchmark[] = [
  ...[1, 100, 4000, 10_000].map((servers) =>
    solving(`10,000 different jobs, servers: ${servers}`, () => ({ servers, sources: unlike(1e4) }), different),
  ),
  solving("10,000 different jobs, ratios across 1e16", () => ({ servers: 5000, sources: spread(1e4) }), different),
  solving("100,000 different jobs", () => ({ servers: 40_000, sources: unlike(1e5) })),
  solving("a million identical jobs", () => ({ servers: 333_000, sources: unlike(1, 1e6) }), { seconds: 0.2 }),
  solving("ten million identical jobs", () => ({ servers: 3_330_000, sources: unlike(1, 1e7) })),
  ...[1e5, 1e6].map((count) =>
    solving(`3 groups of ${count.toLocaleString("en-US")} beside 1,000 single jobs`, () => ({
      servers: count,
      sources: [...unlike(3, count), ...unlike(1000)],
    })),
  ),
  solving("fewest servers for 10,000 different jobs", () => ({ maxWait: 0.01, sources: unlike(1e4) })),
  solving("first come, first served: 7 jobs", () => ({ servers: 1, discipline: "fcfs", sources: unlike(7) })),
];
