import type { Command } from "commander";
import type { Invocation } from "../invocation.js";

export function addSimulate(program: Command, invocation: Invocation): void {
  program.command("simulate").action(() => invocation.terminal.stderr("simulate is not available yet\n"));
}
