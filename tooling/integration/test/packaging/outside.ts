// Running tools in folders outside the checkout, as a user would.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { root } from "../../../scripts/root.js";

/** Without what npm, pnpm and vitest tell their children about this workspace. The user's registry settings stay. */
const inherited =
  /^(npm_(?!config_(registry|cache|userconfig|cafile|.*proxy|\/\/))|pnpm_|NODE_(PATH|ENV)$|INIT_CWD$|FORCE_COLOR$)/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));

export const tool = (name) => join(root, "node_modules/.bin", name);

/** Runs a command that must succeed, and returns its standard output. */
export function expectRun(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  expect(status, `${command} ${args.join(" ")}\n${error ?? ""}${stdout}${stderr}`).toBe(0);
  return stdout;
}

export function emptyFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "queuewise-outside-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function npmInstall(folder, ...specs) {
  expectRun(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specs);
}

/** A new project with nothing but these installed. */
export function projectWith(...specs) {
  const folder = emptyFolder();
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  npmInstall(folder, ...specs);
  return folder;
}

/** A git repository with the checkout's files as they are now, and nothing installed or built. */
export function freshRepository() {
  const folder = emptyFolder();
  const files = expectRun(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  expectRun(folder, "git", "init", "--quiet", "--initial-branch=main");
  expectRun(folder, "git", "add", "--all");
  expectRun(
    folder,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "-m",
    "Copy",
  );
  return folder;
}
