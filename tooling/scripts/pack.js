// `npm run pack -- [PACKAGE ...]`: packs everything into tarballs/, and prints how to install the named packages.
import { basename, join } from "node:path";
import { root } from "./root.js";
import { packAll, tarballsFor } from "./tarballs.js";
import { build, packageFolders } from "./workspace.js";

const known = packageFolders().map((folder) => basename(folder));
const names = process.argv.slice(2).map((name) => name.replace("@queuewise/", ""));
const unknown = names.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no package "${unknown}". The packages are ${known.join(", ")}.`);
  process.exit(2);
}

const folder = join(root, "tarballs");
build();
packAll(folder);
const tarballs = new Set((names.length > 0 ? names : known).flatMap((name) => tarballsFor(name, folder)));
console.error("Run this in your project:");
console.log(`npm install ${[...tarballs].map((path) => (/\s/.test(path) ? `"${path}"` : path)).join(" ")}`);
