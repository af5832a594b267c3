// Compiles the benchmarks and runs them against the built packages.
import { build } from "esbuild";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./root.js";

const folder = join(root, "tooling/benchmarks");
rmSync(join(folder, "dist"), { recursive: true, force: true });
await build({
  absWorkingDir: folder,
  entryPoints: ["src/main.ts", "src/child.ts", "src/report-usage.ts", "src/suites/*.ts"],
  bundle: true,
  packages: "external",
  outdir: "dist",
  format: "esm",
  platform: "node",
  tsconfigRaw: {},
});
await import(pathToFileURL(join(folder, "dist/main.js")).href);
