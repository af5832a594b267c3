// npm run bench -- [SUITE ...] [--only TEXT] [--traces FOLDER] [--cpu]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import type { Context, Measurement } from "./benchmark.js";
import { loadSuite, suiteNames } from "./suites.js";
import { emptyRow, row, tableHead } from "./table.js";

const { values, positionals } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    traces: { type: "string" },
    cpu: { type: "boolean", default: false },
  },
  allowPositionals: true,
});
const suites = positionals.filter((name) => suiteNames().includes(name));
// An argument that names no suite is the traces' folder.
const traces = values.traces ?? positionals.find((name) => !suites.includes(name));
const context: Context = {
  traces: traces && resolve(process.env.INIT_CWD ?? ".", traces),
  scratch: mkdtempSync(join(tmpdir(), "queuewise-bench-")),
};

function measure(suite: string, index: number): Measurement | undefined {
  const args = [fileURLToPath(new URL("child.js", import.meta.url)), suite, `${index}`, JSON.stringify(context)];
  const child = spawnSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  if (child.status === 0) return JSON.parse(child.stdout) as Measurement;
  process.exitCode = 1;
  return undefined;
}

console.log(`Node ${process.versions.node} on ${process.platform}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const suite of suites.length > 0 ? suites : suiteNames()) {
  console.log(`\n### ${suite}\n\n${tableHead}`);
  const measured = new Map<string | undefined, Measurement>();
  for (const [index, benchmark] of (await loadSuite(suite)).entries()) {
    if (!(benchmark.peerOf ?? benchmark).name.includes(values.only)) continue;
    const skipped = benchmark.skip?.(context);
    const measurement = skipped === undefined ? measure(suite, index) : undefined;
    if (!measurement) console.log(emptyRow(benchmark, skipped ?? "**failed**"));
    else {
      measured.set(benchmark.name, measurement);
      console.log(row(benchmark, measurement, measured.get(benchmark.peerOf?.name), values.cpu));
    }
  }
}
rmSync(context.scratch, { recursive: true });
