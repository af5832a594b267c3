import { readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readManifest } from "../../../scripts/manifest.js";
import { root } from "../../../scripts/root.js";
import { expectRun, freshRepository, tool } from "./outside.js";

test("a changeset bumps one package and its dependants only", () => {
  const folder = freshRepository();
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"));
  const changesets = join(folder, ".changeset");
  for (const file of readdirSync(changesets)) if (file.endsWith(".md")) rmSync(join(changesets, file));
  writeFileSync(join(changesets, "one.md"), '---\n"@queuewise/ggm-bounds": patch\n---\n\nA change.\n');
  expectRun(folder, tool("changeset"), "version");
  const versionIn = (top, name) => readManifest(join(top, "packages", name)).version;
  const bumped = readdirSync(join(folder, "packages")).filter(
    (name) => versionIn(folder, name) !== versionIn(root, name),
  );
  expect(bumped).toEqual(["cli", "ggm-bounds", "models", "report", "simulation"]);
});
