// Builds the package in the current folder: JavaScript into dist/, declarations into dist/types/.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { bundle } from "./bundle.js";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const declarations = "--noEmit false --noCheck --declaration --emitDeclarationOnly --paths null";

rmSync("dist", { recursive: true, force: true });
await bundle(process.cwd());
execFileSync(process.execPath, [tsc, ...declarations.split(" "), "--rootDir", "src", "--outDir", "dist/types"], {
  stdio: "inherit",
});
