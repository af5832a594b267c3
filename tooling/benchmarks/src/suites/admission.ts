import {
  createGate,
  solveAdmission,
  type AdmissionClass,
  type AdmissionGoal,
  type AdmissionPolicy,
} from "@queuewise/admission-control";
import { loadHighs } from "@queuewise/lp-highs";
import { assertClose, assertOk, call, type Benchmark } from "../benchmark.js";

const exchange = (rate: number): AdmissionClass[] => [
  { name: "calls", arrivalRate: rate, meanService: 1 },
  { name: "tasks", arrivalRate: 0.3, meanService: 1 },
];

/** The rows of de Waal's table 1: the rate of calls, and their throughput under the best policy of each family. */
const rows = [
  { rate: 0.8, partition: 0.7878186, sharing: 0.7890297, any: 0.7924238 },
  { rate: 0.85, partition: 0.7923673, sharing: 0.7948496, any: 0.7962538 },
  { rate: 0.9, partition: 0.7936692, sharing: 0.7974656, any: 0.7980809 },
  { rate: 1, partition: 0.7978218, sharing: 0.7994186, any: 0.7994775 },
  { rate: 1.2, partition: 0.7966129, sharing: 0.7998845, any: 0.7999554 },
  { rate: 1.5, partition: 0.7955292, sharing: 0.799915, any: 0.7999983 },
];
const targetSeconds = { partition: 0.005, sharing: 0.5, any: 3 };
const families = ["partition", "sharing", "any"] as const;

function search(name: string, rate: number, optimize: AdmissionGoal, throughput: number, seconds?: number): Benchmark {
  return call({
    name,
    ...(seconds && { target: { seconds } }),
    async prepare() {
      const solver = optimize.family === "any" ? await loadHighs() : undefined;
      return () => solveAdmission({ classes: exchange(rate), optimize }, { solver });
    },
    check(result) {
      assertOk(result);
      assertClose(result.classes[0].throughput, throughput, seconds ? 1e-7 : 1e-3);
    },
  });
}

/** Three classes overload the processor, which under so large a policy never idles. */
function evaluation(name: string, policy: AdmissionPolicy): Benchmark {
  const classes = [...exchange(0.9), { name: "reports", arrivalRate: 0.25, meanService: 2 }];
  return call({
    name,
    prepare: () => () => solveAdmission({ classes, policy }),
    check(result) {
      assertOk(result);
      const busy = result.classes.reduce((sum, { utilization }) => sum + utilization, 0);
      assertClose(busy, 1, 1e-12);
    },
  });
}

const ADMISSIONS = 1e6;

export const benchmarks: Benchmark[] = [
  ...families.flatMap((family) =>
    rows.map((row, index) =>
      search(
        `table 1, row ${index + 1}: best ${family}`,
        row.rate,
        { family, maxResponse: 20, minThroughput: 0.2 },
        row[family],
        targetSeconds[family],
      ),
    ),
  ),
  // The processor then hardly idles, so calls get nearly all that the tasks leave.
  ...families.map((family) =>
    search(
      `table 1, row 4, ten times the response: best ${family}`,
      1,
      { family, maxResponse: 200, minThroughput: 0.2 },
      0.8,
    ),
  ),
  ...[1000, 10_000].map((limit) =>
    evaluation(`partition, 3 limits of ${limit}`, { type: "partition", limits: [limit, limit, limit] }),
  ),
  ...[100_000, 1_000_000].map((pool) =>
    evaluation(`sharing, 3 classes in a pool of ${pool}`, { type: "sharing", weights: [1, 2, 5], pool }),
  ),
  call({
    name: "gate, acquire and release",
    prepare() {
      const gate = createGate({ classes: exchange(1), policy: { type: "sharing", weights: [6, 11], pool: 164 } });
      return () => {
        let admitted = 0;
        for (let job = 0; job < ADMISSIONS; job++) {
          const permit = gate.tryAcquire(job % 2 === 0 ? "calls" : "tasks");
          if (permit) admitted++;
          permit?.release();
        }
        return admitted;
      };
    },
    check: (admitted) => assertClose(admitted, ADMISSIONS, 0),
    count: { unit: "admissions", of: (admitted) => admitted },
  }),
];
