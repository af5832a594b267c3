import { join } from "node:path";
import { readManifest } from "./manifest.js";
import { root } from "./root.js";
import { pnpm } from "./workspace.js";

/**
 * Packs every built package, as it would be published.
 * @param {string} folder
 * @returns {void}
 */
export function packAll(folder) {
  pnpm(["--filter=./packages/*", "pack", "--pack-destination", folder], { quiet: true });
}

/**
 * The tarballs that a package needs: its own first, then those of the Queuewise packages that it depends on.
 * @param {string} name the package's folder, such as `mmm-scaling`
 * @param {string} folder
 * @returns {string[]}
 */
export function tarballsFor(name, folder) {
  const { version, dependencies = {} } = readManifest(join(root, "packages", name));
  const siblings = Object.keys(dependencies).flatMap((dependency) => /^@queuewise\/(.+)/.exec(dependency)?.[1] ?? []);
  const needed = siblings.flatMap((sibling) => tarballsFor(sibling, folder));
  return [...new Set([join(folder, `queuewise-${name}-${version}.tgz`), ...needed])];
}
