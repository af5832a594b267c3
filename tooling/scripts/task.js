// `npm run TASK`: sets up what the task needs, then runs its tools. Further arguments go to the last tool.
import { build, install, pnpm } from "./workspace.js";

const apiPages = "node docs/.vitepress/api/generate.js";
const vitepress = "node docs/node_modules/vitepress/bin/vitepress.js";

/** @type {Record<string, { needs: () => void, commands: string[] }>} */
const tasks = {
  build: { needs: build, commands: [] },
  test: { needs: build, commands: ["vitest run"] },
  "test:slow": { needs: build, commands: ["vitest run --mode slow"] },
  lint: { needs: install, commands: ["prettier --check .", "eslint ."] },
  format: { needs: install, commands: ["prettier --write --log-level warn ."] },
  // One program for all the source: package by package, each would check its dependencies again.
  typecheck: { needs: install, commands: ["tsc -p tooling", "pnpm --filter=@queuewise/docs typecheck"] },
  api: { needs: build, commands: ["turbo run api --concurrency=100% --output-logs=errors-only --continue"] },
  "api:update": { needs: build, commands: ["turbo run api --concurrency=100% --output-logs=errors-only -- --update"] },
  "docs:update": { needs: build, commands: ["node tooling/scripts/doc-examples.js --update"] },
  docs: { needs: build, commands: [apiPages, `${vitepress} build docs`] },
  "docs:serve": { needs: build, commands: [apiPages, `${vitepress} build docs`, `${vitepress} preview docs`] },
  "docs:dev": { needs: build, commands: [apiPages, `${vitepress} dev docs`] },
  bench: { needs: build, commands: ["node tooling/scripts/bench.js"] },
  changeset: { needs: install, commands: ["changeset"] },
};

const [name, ...extra] = process.argv.slice(2);
const { needs, commands } = tasks[name];
needs();
for (const command of commands) pnpm(["exec", ...command.split(" "), ...(command === commands.at(-1) ? extra : [])]);
