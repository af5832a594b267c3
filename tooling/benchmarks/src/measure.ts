import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { CallBenchmark, CommandBenchmark, Context, Measurement, ProgramBenchmark } from "./benchmark.js";

/** Runs go on for this long, and number at least `leastRuns` unless they are very slow. */
const budgetSeconds = 1;
const leastRuns = 5;
const slowSeconds = 6;

type Run = Required<Pick<Measurement, "seconds" | "cpuSeconds">>;

const now = (): number => performance.now() / 1000;
const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

async function medianRun(run: () => Run | Promise<Run>): Promise<Run> {
  const runs: Run[] = [];
  const start = now();
  do runs.push(await run());
  while (now() - start < (runs.length < leastRuns ? slowSeconds : budgetSeconds));
  return { seconds: median(runs.map((one) => one.seconds)), cpuSeconds: median(runs.map((one) => one.cpuSeconds)) };
}

/** Times a call in this process, in batches long enough for the clock. */
export async function measureCall(benchmark: CallBenchmark, context: Context): Promise<Measurement> {
  const call = await benchmark.prepare(context);
  const answer = await call();
  benchmark.check(answer);
  let batch = 1;
  const run = await medianRun(async () => {
    const [start, cpuStart, calls] = [now(), process.cpuUsage(), batch];
    for (let index = 0; index < calls; index++) {
      const returned = call();
      if (returned instanceof Promise) await returned;
    }
    const [seconds, { user, system }] = [now() - start, process.cpuUsage(cpuStart)];
    if (seconds < 0.01) batch *= 2;
    return { seconds: seconds / calls, cpuSeconds: (user + system) / 1e6 / calls };
  });
  const perSecond = benchmark.count && benchmark.count.of(answer) / run.seconds;
  return { ...run, megabytes: process.resourceUsage().maxRSS / 1024, perSecond };
}

const bin = fileURLToPath(new URL("../../../packages/cli/dist/bin.js", import.meta.url));
const usageReporter = fileURLToPath(new URL("report-usage.js", import.meta.url));

/** Times the command from start to exit. */
export async function measureCommand(benchmark: CommandBenchmark, context: Context): Promise<Measurement> {
  const args = await benchmark.args(context);
  let megabytes = 0;
  const run = await medianRun(() => {
    const start = now();
    const child = spawnSync(process.execPath, ["--import", usageReporter, bin, ...args], {
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    const seconds = now() - start;
    if (child.status !== 0) throw new Error(`The command ended with ${child.status}: ${child.stderr}`);
    benchmark.check(child.stdout);
    const usage = JSON.parse(child.output[3] ?? "") as NodeJS.ResourceUsage;
    megabytes = Math.max(megabytes, usage.maxRSS / 1024);
    return { seconds, cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6 };
  });
  return { ...run, megabytes };
}

/** Takes a program's word for its time. */
export async function measureProgram(benchmark: ProgramBenchmark, context: Context): Promise<Measurement> {
  const { seconds } = await medianRun(() => {
    const [taken, answer] = benchmark.run(context).trim().split(/\s+/).map(Number);
    benchmark.check(answer);
    return { seconds: taken, cpuSeconds: taken };
  });
  return { seconds };
}
