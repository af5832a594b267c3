import { QueuewiseError } from "@queuewise/core";
import { createReadStream, fstatSync, statSync, type BigIntStats } from "node:fs";
import type { Terminal } from "../terminal.js";
import { fileError } from "./file-error.js";

/** Opens the files that a run reads, and remembers them so that none is overwritten. */
export class Inputs {
  readonly #terminal: Terminal;
  readonly #opened: BigIntStats[] = [];
  #stdinTaken = false;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** The bytes of a file, or of standard input for `-`. */
  open(path: string): AsyncIterable<Uint8Array> {
    if (path === "-" && this.#stdinTaken)
      throw new QueuewiseError("file", "standard input can stand for one file only");
    this.#stdinTaken ||= path === "-";
    try {
      this.#opened.push(path === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true }));
    } catch (error) {
      throw fileError("read", path, error);
    }
    return this.#read(path);
  }

  /** Whether this is one of the opened files, under whatever name or link. */
  includes(file: BigIntStats): boolean {
    return file.isFile() && this.#opened.some(({ dev, ino }) => dev === file.dev && ino === file.ino);
  }

  async *#read(path: string): AsyncGenerator<Uint8Array> {
    try {
      yield* path === "-" ? this.#terminal.stdin() : createReadStream(path);
    } catch (error) {
      throw fileError("read", path, error);
    }
  }
}
