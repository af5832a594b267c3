import { exitCodes } from "../exit-codes.js";

const widest = 100;

/** The column at which prose wraps. */
export const textWidth = (): number => Math.min(process.stdout.columns || widest, widest);

/** Handles output that cannot be written. A reader that has had enough, such as `head`, is no fault. */
export function guardStreams(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    process.stderr.write(`queuewise: cannot write the output: ${error.message}\n`);
    process.exit(exitCodes.badInput);
  });
  process.stderr.on("error", () => undefined);
}

/** Ends the process once the output, which may still be on its way to a pipe, is written. */
export function exitWith(code: number): void {
  process.exitCode = code;
  process.stdout.write("", () => process.stderr.write("", () => process.exit()));
}
