import type { Inputs } from "./files/inputs.js";
import type { Terminal } from "./terminal.js";

/** What one run of the command hands to the subcommand. */
export interface Invocation {
  terminal: Terminal;
  inputs: Inputs;
  exitCode: number;
}
