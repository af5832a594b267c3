import { execFile, execFileSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { promisify } from "node:util";
import { root } from "../../../scripts/root.js";

const folder = join(root, "docs/.vitepress/dist");
const firstPage = join(folder, "index.html");

const contentTypes: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

function isCurrent() {
  try {
    const list = ["ls-files", "-z", "--cached", "--others", "--exclude-standard", "docs", "packages", "pnpm-lock.yaml"];
    const sources = execFileSync("git", list, { cwd: root, encoding: "utf8", stdio: "pipe" }).split("\0").slice(0, -1);
    return sources.every((file) => statSync(join(root, file)).mtimeMs < statSync(firstPage).mtimeMs);
  } catch {
    // No build yet, a deleted source, or no checkout to ask.
    return false;
  }
}

async function build() {
  // Vitest's own settings would make this a development build.
  const env = { ...process.env, NODE_ENV: undefined, VITEST: undefined };
  await promisify(execFile)(process.execPath, [join(root, "tooling/scripts/task.js"), "docs"], { env });
}

/** Builds the site unless that is done, and serves it as a plain file server would, under the base it was built for. */
export async function serveSite() {
  if (!isCurrent()) await build();
  const base = /href="([^"]*\/)logo\.svg"/.exec(readFileSync(firstPage, "utf8"))?.[1] ?? "/";
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? "", "http://localhost").pathname.replace(/\/$/, "/index.html");
    const file = join(folder, path.slice(base.length));
    if (!path.startsWith(base) || !existsSync(file)) response.writeHead(404).end();
    else response.writeHead(200, { "Content-Type": contentTypes[extname(file)] ?? "" }).end(await readFile(file));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => new Promise((resolve) => server.close(resolve)),
  };
}
