// doc-examples.js [--update] [FILE.md ...]: lists the files whose shown output is stale, or rewrites it.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { markdownFiles, withCurrentOutput } from "./markdown-examples.js";

const { values, positionals } = parseArgs({ options: { update: { type: "boolean" } }, allowPositionals: true });
for (const file of positionals.length > 0 ? positionals : markdownFiles()) {
  const before = readFileSync(file, "utf8");
  const after = await withCurrentOutput(before);
  if (after === before) continue;
  console.log(`${values.update ? "Updated" : "Stale:"} ${file}`);
  if (values.update) writeFileSync(file, after);
  else process.exitCode = 1;
}
