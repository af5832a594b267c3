import { build } from "esbuild";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { publicEntries } from "./manifest.js";

/**
 * Bundles a package's own source into dist/, one file an entry, since Node starts faster on few files.
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function bundle(folder) {
  const entries = [...publicEntries(folder), "bin", "worker"].map((name) => join(folder, "src", `${name}.ts`));
  await build({
    absWorkingDir: folder,
    entryPoints: entries.filter((entry) => existsSync(entry)),
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "neutral",
    target: "es2023",
    packages: "external",
    // Without the tsconfig's `paths`, sibling packages stay imports.
    tsconfigRaw: {},
    logLevel: "warning",
  });
}
