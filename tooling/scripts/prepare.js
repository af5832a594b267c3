// npm runs this when it installs the command from a git URL, and then packs the `files` of package.json.
import { join } from "node:path";
import { root } from "./root.js";
import { install } from "./workspace.js";

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  install();
  const { bundle } = await import("./bundle.js");
  await bundle(join(root, "packages/cli"));
}
