import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { ProgramBenchmark } from "../benchmark.js";

type Program = Pick<ProgramBenchmark, "skip" | "run">;

const octaveArgs = (code: string): string[] => [
  "--no-gui",
  "--quiet",
  "--norc",
  "--eval",
  `pkg load queueing; ${code}`,
];

/** Statements for GNU Octave's queueing package: `work` is timed, and leaves its result in `answer`. */
export function octave(setup: string, work: string): Program {
  const code = `${setup}; tic; ${work}; printf("%.17g %.17g\\n", toc, answer);`;
  return {
    skip: () =>
      spawnSync("octave-cli", octaveArgs("")).status === 0
        ? undefined
        : "left out: needs Octave and its queueing package",
    run: () => execFileSync("octave-cli", octaveArgs(code), { encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] }),
  };
}

/** One of the loops in c/loops.c, compiled at -O2. */
export function cLoop(name: string): Program {
  // This file is bundled into dist/suites/.
  const source = fileURLToPath(new URL("../../c/loops.c", import.meta.url));
  return {
    skip: () => (spawnSync("cc", ["--version"]).status === 0 ? undefined : "left out: needs a C compiler"),
    run({ scratch }) {
      const binary = join(scratch, "loops");
      if (!existsSync(binary)) execFileSync("cc", ["-O2", "-o", binary, source]);
      return execFileSync(binary, [name], { encoding: "utf8" });
    },
  };
}
