// `npm start`: sets up what is missing, then runs the command from the caller's folder.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./root.js";
import { build } from "./workspace.js";

build();
if (process.argv.length === 2) process.argv.push("solve", join(root, "packages/cli/examples/capacity/starter.yaml"));
process.chdir(process.env.INIT_CWD ?? process.cwd());
await import(pathToFileURL(join(root, "packages/cli/dist/bin.js")).href);
