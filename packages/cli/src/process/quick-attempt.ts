import { statSync } from "node:fs";
import { exitWith, textWidth } from "./streams.js";

const smallBytes = 16 * 1024;
const searchMilliseconds = 200;

/** Whether this solves a small file and does nothing that a second run could not do again. */
function isRepeatable([command, path, ...flags]: readonly string[]): boolean {
  const isPlain = flags.every((flag, at) => /^--(json|csv|exact|set(=.*)?)$/.test(flag) || flags[at - 1] === "--set");
  if (command !== "solve" || path === undefined || path.startsWith("-") || !isPlain) return false;
  const file = statSync(path);
  return file.isFile() && file.size <= smallBytes;
}

/**
 * Starting a worker thread is a quarter of a small model's time, which adds up in scripts. So where nobody watches for
 * progress, a small model is first tried on this thread. If its search is not over soon, the attempt is thrown away.
 *
 * @returns Whether the command has been carried out.
 */
export async function attemptQuickly(args: readonly string[]): Promise<boolean> {
  const written = { stdout: "", stderr: "" };
  let end: number | undefined;
  let isCutShort = false;
  let code: number;
  try {
    if (process.stderr.isTTY || !isRepeatable(args)) return false;
    const { run } = await import("../run.js");
    code = await run(args, {
      width: textWidth(),
      stdin: () => process.stdin,
      stdout: (text) => (written.stdout += text),
      stderr: (text) => (written.stderr += text),
      progress: () => undefined,
      signal: {
        get aborted() {
          end ??= performance.now() + searchMilliseconds;
          return (isCutShort ||= performance.now() > end);
        },
      },
    });
  } catch {
    // The run in the worker meets the same fault, and reports it.
    return false;
  }
  if (isCutShort) return false;
  process.stderr.write(written.stderr);
  process.stdout.write(written.stdout);
  exitWith(code);
  return true;
}
