import type { Command } from "commander";
import type { Invocation } from "../invocation.js";

export function addStaff(program: Command, invocation: Invocation): void {
  program.command("staff").action(() => invocation.terminal.stderr("staff is not available yet\n"));
}
