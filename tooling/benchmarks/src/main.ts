// npm run bench -- [SUITE ...] [--only TEXT] [--traces FOLDER]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import type { Benchmark, Context, Measurement } from "./benchmark.js";
import { loadSuite, suiteNames } from "./suites.js";

const { values, positionals } = parseArgs({
  options: { only: { type: "string" }, traces: { type: "string" } },
  allowPositionals: true,
});
const context: Context = {
  traces: values.traces && resolve(process.env.INIT_CWD ?? ".", values.traces),
  scratch: mkdtempSync(join(tmpdir(), "queuewise-bench-")),
};

function duration(seconds: number): string {
  const [scale, unit] = seconds >= 1 ? [1, "s"] : seconds >= 1e-3 ? [1e3, "ms"] : [1e6, "µs"];
  return `${Number((seconds * scale).toPrecision(3))} ${unit}`;
}

function describe(benchmark: Benchmark, { seconds, cpuSeconds, megabytes, perSecond = 0 }: Measurement): string {
  const { target } = benchmark;
  const count = "count" in benchmark ? benchmark.count : undefined;
  const missed =
    seconds > (target?.seconds ?? Infinity) ||
    megabytes > (target?.megabytes ?? Infinity) ||
    perSecond < (count?.leastPerSecond ?? 0);
  const rate = count ? `, ${perSecond.toExponential(2)} ${count.unit}/s` : "";
  return `${duration(seconds)} (processor ${duration(cpuSeconds)}), ${Math.round(megabytes)} MB${rate}${missed ? "  MISS" : ""}`;
}

for (const suite of positionals.length > 0 ? positionals : suiteNames()) {
  for (const [index, benchmark] of (await loadSuite(suite)).entries()) {
    if (!benchmark.name.includes(values.only ?? "")) continue;
    let line = benchmark.skip?.(context);
    if (line === undefined) {
      const args = [fileURLToPath(new URL("child.js", import.meta.url)), suite, `${index}`, JSON.stringify(context)];
      const child = spawnSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
      if (child.status !== 0) process.exitCode = 1;
      line = child.status === 0 ? describe(benchmark, JSON.parse(child.stdout) as Measurement) : "FAILED";
    }
    console.log(`${suite}: ${benchmark.name}: ${line}`);
  }
}
rmSync(context.scratch, { recursive: true });
