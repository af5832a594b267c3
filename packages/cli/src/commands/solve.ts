import { solve } from "@queuewise/models";
import type { Command } from "commander";
import { addSearchFlags, searchOptions, type SearchFlags } from "../flags.js";
import type { Invocation } from "../invocation.js";
import { addModelFlags, loadModel, type ModelFlags } from "../load-model.js";
import { addOutputFlags, checkOutputs, show, type OutputFlags } from "../output.js";

type Flags = ModelFlags & SearchFlags & OutputFlags & { exact?: boolean };

export function addSolve(program: Command, invocation: Invocation): void {
  const command = program.command("solve").description("solve a model, or find the capacity bound of a job trace");
  addOutputFlags(addSearchFlags(command))
    .option("--exact", "give a capacity bound and its schedule as fractions too")
    .action(async (path: string, flags: Flags) => {
      const { model, vary, notes, extra, locating } = await loadModel(path, flags, invocation);
      checkOutputs(flags, invocation);
      const options = { ...searchOptions(flags, invocation.terminal), exact: flags.exact };
      const result = await locating(() => solve(model, options));
      if (vary) notes.push("The file also holds a what-if analysis, which queuewise sweep runs.");
      await show({ type: "solution", model, result, notes }, flags, invocation, extra);
    });
  addModelFlags(command);
}
