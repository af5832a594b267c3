import { QueuewiseError } from "@queuewise/core";
import { parseAxis, sweep } from "@queuewise/models";
import type { Command } from "commander";
import { addSearchFlags, collect, searchOptions, type SearchFlags } from "../flags.js";
import type { Invocation } from "../invocation.js";
import { addModelFlags, loadModel, type ModelFlags } from "../load-model.js";
import { addOutputFlags, checkOutputs, show, type OutputFlags } from "../output.js";

type Flags = ModelFlags & SearchFlags & OutputFlags & { vary?: string[] };

export function addSweep(program: Command, invocation: Invocation): void {
  const command = program
    .command("sweep")
    .description("solve a model over a range of one or two fields")
    .option("--vary <path=values>", "a range FROM:TO:STEP or a list A,B,C; give it twice for a grid", collect);
  addModelFlags(addOutputFlags(addSearchFlags(command))).action(async (path: string, flags: Flags) => {
    const given = flags.vary?.map(parseAxis);
    const { model, vary, notes, extra, locating } = await loadModel(path, flags, invocation);
    const axes = given ?? vary;
    if (!axes)
      throw new QueuewiseError("missing-field", "sweep needs --vary PATH=FROM:TO:STEP, such as --vary servers=1:8:1");
    checkOutputs(flags, invocation);
    const result = await locating(() => sweep(model, axes, searchOptions(flags, invocation.terminal)));
    await show({ type: "sweep", model, result, notes }, flags, invocation, extra);
  });
}
