// Installs and builds the workspace with nothing but Node and npm. This file may import no dependency.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readManifest } from "./manifest.js";
import { root } from "./root.js";

const environment = {
  ...process.env,
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
  npm_config_update_notifier: "false",
  // An `npm install --global` of this repository, or a production setting, must not steer the set-up inside it.
  npm_config_global: undefined,
  npm_config_location: undefined,
  npm_config_production: undefined,
  NODE_ENV: undefined,
};

/**
 * Runs the pinned pnpm in the top folder, and ends this process if it fails. It goes through npx because turbo
 * then finds it on PATH, and at the exact version because pnpm's own version switching can fail behind a mirror.
 * @param {string[]} args
 * @param {{ quiet?: boolean }} [options] `quiet` shows the output only after a failure.
 * @returns {void}
 */
export function pnpm(args, { quiet = false } = {}) {
  const npxArgs = ["-y", "--prefer-offline", readManifest(root).packageManager, ...args];
  const npxScript = join(dirname(process.env.npm_execpath ?? ""), "npx-cli.js");
  // Windows can start npx.cmd only through a shell, which would split the arguments again.
  const [command, ...rest] = existsSync(npxScript) ? [process.execPath, npxScript, ...npxArgs] : ["npx", ...npxArgs];
  const { status, error, stdout, stderr } = spawnSync(command, rest, {
    cwd: root,
    env: environment,
    stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status === 0) return;
  process.stderr.write([error?.message, stdout, stderr].filter(Boolean).join("\n"));
  process.exit(status ?? 1);
}

/**
 * Runs `step` unless it last succeeded on the same input files and its outputs are still there.
 * @param {string} name
 * @param {{ inputs: string[], outputs: string[] }} files
 * @param {() => void} step
 * @returns {void}
 */
function unlessCurrent(name, { inputs, outputs }, step) {
  const hash = createHash("sha256");
  for (const input of inputs) hash.update(input).update(readFileSync(input));
  const digest = hash.digest("hex");
  const stamp = join(root, "node_modules", `.queuewise-${name}`);
  if ([stamp, ...outputs].every((path) => existsSync(path)) && readFileSync(stamp, "utf8") === digest) return;
  step();
  writeFileSync(stamp, digest);
}

/** @returns {string[]} the folder of each published package */
export function packageFolders() {
  const folders = readdirSync(join(root, "packages")).map((name) => join(root, "packages", name));
  return folders.filter((folder) => existsSync(join(folder, "package.json")));
}

/** @returns {void} */
export function install() {
  const outputs = [join(root, "packages/cli/node_modules")];
  unlessCurrent("installed", { inputs: [join(root, "pnpm-lock.yaml")], outputs }, () => {
    console.error("Installing dependencies...");
    pnpm(["install", "--frozen-lockfile", "--config.confirmModulesPurge=false"], { quiet: true });
  });
}

/** @returns {void} */
export function build() {
  install();
  const sources = packageFolders().flatMap((folder) => [
    join(folder, "package.json"),
    ...readdirSync(join(folder, "src"), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name)),
  ]);
  const scripts = ["build.js", "bundle.js"].map((name) => join(root, "tooling/scripts", name));
  const outputs = packageFolders().map((folder) => join(folder, "dist/index.js"));
  unlessCurrent("built", { inputs: [...sources, ...scripts], outputs }, () => {
    console.error("Building the packages...");
    pnpm(["exec", "turbo", "run", "build", "--filter=./packages/*"], { quiet: true });
  });
}
