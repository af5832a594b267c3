import { solveGgm } from "@queuewise/ggm-bounds";
import { erlangC, solveMmm, solveStaffing, type MmmModel, type StaffingModel } from "@queuewise/mmm-scaling";
import { createRequire } from "node:module";
import { assertClose, assertOk, call, type Benchmark } from "../benchmark.js";
import { octave } from "../peers/programs.js";

/** Erlang C by the textbook recurrence for Erlang B, one step for each server. */
function recurrence(servers: number, load: number): number {
  let blocking = 1;
  for (let count = 1; count <= servers; count++) blocking = (load * blocking) / (count + load * blocking);
  return (servers * blocking) / (servers - load + load * blocking);
}

function erlang(servers: number, seconds?: number): Benchmark {
  const load = servers - Math.sqrt(servers);
  return call({
    name: `Erlang C, ${servers.toLocaleString("en-US")} servers`,
    target: seconds ? { seconds } : undefined,
    prepare: () => () => erlangC(servers, load),
    check: (answer) => assertClose(answer, recurrence(servers, load), 1e-10),
  });
}

function staffing(
  name: string,
  fields: Pick<StaffingModel, "arrivalRate" | "meanPatience">,
  seconds?: number,
): Benchmark {
  const queue = { meanService: 180, targetWait: 20, ...fields };
  const model = { ...queue, serviceLevel: 0.8 };
  return call({
    name,
    target: seconds ? { seconds } : undefined,
    prepare: () => () => solveStaffing(model),
    check(result) {
      assertOk(result);
      const fewer = solveMmm({ ...queue, servers: result.servers - 1 });
      assertOk(fewer);
      const isLeast = (fewer.serviceLevel ?? 1) < 0.8 && (result.serviceLevel ?? 0) >= 0.8;
      if (!isLeast) throw new Error(`${result.servers} are not the fewest servers`);
    },
  });
}

function percentiles(name: string, model: MmmModel): Benchmark {
  return call({
    name,
    prepare: () => () => solveMmm({ ...model, percentiles: [0.5, 0.99] }),
    check(result) {
      assertOk(result);
      const again = solveMmm({ ...model, tails: [result.percentiles?.[1].response ?? 0] });
      assertOk(again);
      assertClose(again.tails?.[0].response ?? 0, 0.01, 1e-6);
    },
  });
}

export const benchmarks: Benchmark[] = [
  erlang(10_000),
  erlang(100_000),
  erlang(1_000_000, 1e-4),
  {
    name: "Octave's erlangc",
    peerOf: { name: "Erlang C, 1,000,000 servers", leastRatio: 1000 },
    ...octave("erlangc(1, 2)", "answer = erlangc(999000, 1e6)"),
    check: (answer: number) => assertClose(answer, recurrence(1e6, 999_000), 1e-10),
  },
  erlang(10_000_000),
  staffing("Staffing, about 6,000 agents", { arrivalRate: 32 }, 2e-4),
  call({
    name: "erlang-c-js",
    peerOf: { name: "Staffing, about 6,000 agents" },
    prepare() {
      const peer = createRequire(import.meta.url)("erlang-c-js") as { getNumberOfAgents(...args: number[]): number };
      return () => peer.getNumberOfAgents(32 * 1800, 1800, 180, 0.8, 20, 0, 0);
    },
    check: (agents) => assertClose(agents, 5773, 0),
  }),
  staffing("Staffing, about 60,000 agents", { arrivalRate: 320 }),
  staffing("Staffing with Erlang A, about 100 agents", { arrivalRate: 0.55, meanPatience: 120 }),
  staffing("Staffing with Erlang A, about 5,000 agents", { arrivalRate: 32, meanPatience: 120 }),
  percentiles("Two percentiles, M/M/100", { arrivalRate: 95, meanService: 1, servers: 100 }),
  percentiles("Two percentiles, Erlang A", { arrivalRate: 105, meanService: 1, servers: 100, meanPatience: 2 }),
  percentiles("Two percentiles, 100,000 places", { arrivalRate: 100, meanService: 1, servers: 100, waitingRoom: 1e5 }),
  percentiles("Two percentiles, 10^12 places", { arrivalRate: 100, meanService: 1, servers: 100, waitingRoom: 1e12 }),
  call({
    name: "G/G/m bounds and estimate, M/D/4",
    prepare: () => () => solveGgm({ arrivalRate: 3.6, meanService: 1, servers: 4, arrivalScv: 1, serviceScv: 0 }),
    check(result) {
      assertOk(result);
      // By Crommelin's method.
      assertClose(result.meanWait.estimate, 0.999966, 1e-6);
    },
  }),
];
