// Measures one benchmark, in a process of its own so that memory and compiled code owe nothing to the others.
import type { Context } from "./benchmark.js";
import { measureCall, measureCommand, measureProgram } from "./measure.js";
import { loadSuite } from "./suites.js";

const [suite, index, contextJson] = process.argv.slice(2);
const context = JSON.parse(contextJson) as Context;
const benchmark = (await loadSuite(suite))[Number(index)];
const measurement = await ("args" in benchmark
  ? measureCommand(benchmark, context)
  : "run" in benchmark
    ? measureProgram(benchmark, context)
    : measureCall(benchmark, context));
console.log(JSON.stringify(measurement));
