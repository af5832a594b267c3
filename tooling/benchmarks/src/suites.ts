import { readdirSync } from "node:fs";
import { basename } from "node:path";
import type { Benchmark } from "./benchmark.js";

const folder = new URL("suites/", import.meta.url);

export function suiteNames(): string[] {
  return readdirSync(folder).map((file) => basename(file, ".js"));
}

export async function loadSuite(name: string): Promise<Benchmark[]> {
  return ((await import(new URL(`${name}.js`, folder).href)) as { benchmarks: Benchmark[] }).benchmarks;
}
