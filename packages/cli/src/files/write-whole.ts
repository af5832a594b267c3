import { QueuewiseError } from "@queuewise/core";
import { accessSync, chmodSync, constants, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileError } from "./file-error.js";
import type { Inputs } from "./inputs.js";

/** Throws if the path is an input or cannot be written, so that a long run does not fail at its very end. */
export function checkWritable(path: string, inputs: Inputs): void {
  let existing;
  try {
    existing = statSync(path, { bigint: true, throwIfNoEntry: false });
    accessSync(existing ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw fileError("write", path, error);
  }
  if (existing?.isDirectory()) throw fileError("write", path, { code: "EISDIR" });
  if (existing && inputs.includes(existing)) {
    throw new QueuewiseError("file", `cannot write ${path}: it is an input; choose another name`, { received: path });
  }
}

/** Writes beside the file and then renames, so that the file is whole or as it was. */
export function writeWhole(path: string, text: string, inputs: Inputs): void {
  checkWritable(path, inputs);
  const existing = statSync(path, { throwIfNoEntry: false });
  let draft: string | undefined;
  try {
    // A device or a pipe cannot be replaced, only written to.
    if (existing && !existing.isFile()) return writeFileSync(path, text);
    const target = existing ? realpathSync(path) : path;
    draft = join(dirname(target), `.queuewise-${process.pid}-${Date.now()}.tmp`);
    writeFileSync(draft, text, { flag: "wx", flush: true });
    if (existing) chmodSync(draft, existing.mode);
    renameSync(draft, target);
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw fileError("write", path, error);
  }
}
