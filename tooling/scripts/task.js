// `npm run TASK`: sets up what the task needs, then runs its tools. Further arguments go to the last tool.
import { build, install, pnpm } from "./workspace.js";

/** @type {Record<string, { needs: () => void, commands: string[] }>} */
const tasks = {
  build: { needs: build, commands: [] },
  test: { needs: build, commands: ["vitest run"] },
  "test:slow": { needs: build, commands: ["vitest run --mode slow"] },
  lint: { needs: install, commands: ["prettier --check .", "eslint ."] },
  format: { needs: install, commands: ["prettier --write --log-level warn ."] },
  typecheck: {
    needs: install,
    commands: ["tsc -p tooling", "turbo run typecheck --concurrency=100% --output-logs=errors-only --continue"],
  },
  api: { needs: build, commands: ["turbo run api --concurrency=100% --output-logs=errors-only --continue"] },
  bench: { needs: build, commands: ["node tooling/scripts/bench.js"] },
  changeset: { needs: install, commands: ["changeset"] },
};

const [name, ...extra] = process.argv.slice(2);
const { needs, commands } = tasks[name];
needs();
for (const command of commands) pnpm(["exec", ...command.split(" "), ...(command === commands.at(-1) ? extra : [])]);
