import { simulateCapacity, simulateMmm, type SimulatedFigure, type SimulationPolicy } from "@queuewise/simulation";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assertClose, assertOk, call, type Benchmark } from "../benchmark.js";

/** The same memory target at each length shows that memory does not grow with the run. */
function queue(servers: number, maxEvents: number): Benchmark {
  return call({
    name: `M/M/${servers} at 90% load, ${maxEvents.toLocaleString("en-US")} events`,
    target: { megabytes: 100 },
    prepare: () => () =>
      simulateMmm({ arrivalRate: 0.9 * servers, meanService: 1, servers }, { maxEvents, precision: 1e-6 }),
    check(result) {
      assertOk(result);
      assertClose(result.meanResponse?.estimate ?? NaN, result.analytic?.meanResponse ?? NaN, 0.05);
    },
    count: { unit: "events", of: () => maxEvents, leastPerSecond: 3e6 },
  });
}

const twoCpus = {
  kind: "capacity",
  pools: [{ name: "machine", resources: { cpu: 2 } }],
  classes: [1, 2].map((cpu) => ({ name: `needs-${cpu}`, demand: { cpu }, meanDuration: 1, share: 1 })),
};

const figure = (output: string, field: string): SimulatedFigure =>
  (JSON.parse(output) as Record<string, SimulatedFigure>)[field];

function limit(policy: SimulationPolicy, rate: number): Benchmark {
  return {
    name: `the limit of ${policy} on two CPUs, whole process`,
    target: { seconds: 5 },
    args({ scratch }) {
      const path = join(scratch, "two-cpus.json");
      writeFileSync(path, JSON.stringify(twoCpus));
      return ["simulate", path, "--policy", policy, "--json"];
    },
    check: (output: string) => assertClose(figure(output, "maxArrivalRate").estimate, rate, 0.01),
  };
}

function fleet(count: number): Benchmark {
  const model = { ...twoCpus, pools: [{ ...twoCpus.pools[0], count }] };
  return call({
    name: `the limit of fcfs on ${count.toLocaleString("en-US")} machines, 1,000,000 events`,
    prepare: () => () => simulateCapacity(model, { maxEvents: 1e6, precision: 1e-6 }),
    check(result) {
      assertOk(result);
      // The head of the line leaves few of so many CPUs idle.
      assertClose("shareOfBound" in result ? result.shareOfBound.estimate : NaN, 0.9, 0.12);
    },
    count: { unit: "events", of: () => 1e6 },
  });
}

const [pods, nodes] = ["openb_pod_list_gpuspec33.csv", "openb_node_list_all_node.csv"];

const trace: Benchmark = {
  name: "fcfs on Alibaba's trace to the default limit, whole process",
  skip: ({ traces }) => (traces && existsSync(join(traces, pods)) ? undefined : "left out: it needs --traces"),
  args: ({ traces = "" }) => ["simulate", join(traces, pods), "--nodes", join(traces, nodes), "--json"],
  check(output: string) {
    const { estimate } = figure(output, "shareOfBound");
    if (!(estimate > 0 && estimate < 1)) throw new Error(`The share of the bound is ${estimate}`);
  },
};

export const benchmarks: Benchmark[] = [
  queue(10, 5e6),
  queue(10, 5e7),
  queue(1000, 5e6),
  limit("fcfs", 8 / 7),
  limit("max-weight", 4 / 3),
  fleet(100),
  fleet(1000),
  trace,
];
