// Builds the package in the current folder: JavaScript into dist/, declarations into dist/types/.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { bundle } from "./bundle.js";
import { publicEntries } from "./manifest.js";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const declarations = "--noEmit false --noCheck --declaration --emitDeclarationOnly --paths null";

rmSync("dist", { recursive: true, force: true });
await bundle(process.cwd());
execFileSync(process.execPath, [tsc, ...declarations.split(" "), "--rootDir", "src", "--outDir", "dist/types"], {
  stdio: "inherit",
});

// Only the declarations that an entry leads to are shipped.
const reached = new Set(publicEntries(".").map((entry) => join("dist/types", `${entry}.d.ts`)));
for (const file of reached) {
  for (const [, path] of readFileSync(file, "utf8").matchAll(/(?:from |import\()"(\.[^"]*)\.js"/g)) {
    reached.add(join(dirname(file), `${path}.d.ts`));
  }
}
for (const name of readdirSync("dist/types", { recursive: true, encoding: "utf8" })) {
  const file = join("dist/types", name);
  if (file.endsWith(".d.ts") && !reached.has(file)) rmSync(file);
}
