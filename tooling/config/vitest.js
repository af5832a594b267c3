import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { root } from "../scripts/root.js";

const slow = "**/*.slow.test.ts";

// `--mode slow` runs the slow suites alone. Packages resolve to their source, so most tests need no build.
export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: /^@queuewise\/oracles\/(.+)$/, replacement: join(root, "tooling/oracles/src/$1.ts") },
      { find: /^@queuewise\/([^/]+)\/([^/.]+)$/, replacement: join(root, "packages/$1/src/$2.ts") },
      { find: /^@queuewise\/([^/]+)$/, replacement: join(root, "packages/$1/src/index.ts") },
    ],
  },
  test: {
    root,
    include: [mode === "slow" ? slow : "{packages,tooling}/*/test/**/*.test.ts"],
    exclude: ["**/node_modules/**", ...(mode === "slow" ? [] : [slow])],
    setupFiles: [join(root, "tooling/config/seed.js")],
    isolate: false,
    maxWorkers: "100%",
    // A guard against hangs only: speed is the benchmarks' business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}));
