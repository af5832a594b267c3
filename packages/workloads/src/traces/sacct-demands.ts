import { amountReader, cellError, isAbsent, type CellReader } from "../table/cells.js";
import { findColumn, type Column } from "../table/columns.js";
import type { Row } from "../table/row.js";
import type { Sheet } from "../table/table.js";
import { batchSize, mebibyte } from "./batch-resources.js";

/** Older versions print memory for each processor as memory for each node, with this bit left in. */
const perProcessorBit = 2 ** 31;

/** Reads what Slurm calls trackable resources (TRES), from whichever columns the file has. */
export class SacctDemands {
  readonly #sheet: Sheet;
  /** What was allocated, and then what was asked for. */
  readonly #lists: Column[];
  #parsed = { text: "", amounts: new Map<string, number>() };

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    this.#lists = ["alloctres", "reqtres"].flatMap((key) => findColumn(sheet.columns, [key]) ?? []);
  }

  /** The resources that the first rows name, and the usual ones. */
  names(): string[] {
    const texts = this.#sheet.sample.flatMap(({ cells }) => this.#lists.map(({ index }) => cells[index]));
    const named = [...new Set(texts)].flatMap((text) => [...(parseList(text)?.keys() ?? [])]);
    return [...new Set(["cpu", "mem", "gpu", "node", ...named])].filter((name) => this.reader(name, true));
  }

  /** Reads a job's total of one resource, or is undefined where no column has it. */
  reader(name: string, isListed = name.includes("/")): CellReader | undefined {
    const fallback = this.#fallback(name);
    const isUsual = ["cpu", "mem", "node"].includes(name);
    if (this.#lists.length === 0 || !(isUsual || isListed)) return fallback;
    return (row) => {
      const amounts = this.#amounts(row);
      // Unless another column has it, a job holds none of a resource that its list does not name.
      return amounts?.get(name) ?? fallback?.(row) ?? (amounts && 0);
    };
  }

  #amounts(row: Row): Map<string, number> | undefined {
    const column = this.#lists.find(({ index }) => !isAbsent(row.cells[index]));
    if (!column) return undefined;
    const text = row.cells[column.index];
    if (text !== this.#parsed.text) {
      const amounts = parseList(text);
      if (!amounts) throw cellError(this.#sheet, row, column, "a list such as cpu=8,mem=16G,node=1");
      this.#parsed = { text, amounts };
    }
    return this.#parsed.amounts;
  }

  #fallback(name: string): CellReader | undefined {
    if (name === "mem") return this.#requestedMemory();
    const keys = { cpu: ["alloccpus", "ncpus", "reqcpus"], node: ["allocnodes", "nnodes", "reqnodes"] };
    const column = name === "cpu" || name === "node" ? findColumn(this.#sheet.columns, keys[name]) : undefined;
    return column && amountReader(this.#sheet, column, (value, suffix) => value * (batchSize(suffix) ?? NaN));
  }

  /** `ReqMem` is for each node with `n`, for each processor with `c`, and for the whole job with neither. */
  #requestedMemory(): CellReader | undefined {
    const column = findColumn(this.#sheet.columns, ["reqmem"]);
    if (!column) return undefined;
    const counts = { cpu: this.reader("cpu"), node: this.reader("node") };
    return (row) => {
      const text = row.cells[column.index];
      if (isAbsent(text) || text.endsWith("?")) return undefined;
      const [, number, suffix, per] = /^(\d+(?:\.\d+)?)([KMGTP]?)([nc]?)$/.exec(text) ?? [];
      if (!number) throw cellError(this.#sheet, row, column, "an amount such as 16G, 4000Mn or 2Gc");
      const mebibytes = (Number(number) * (batchSize(suffix || "M") ?? 1)) / mebibyte;
      const each = per === "c" || mebibytes > perProcessorBit ? "cpu" : per === "n" ? "node" : undefined;
      const times = each ? counts[each]?.(row) : 1;
      return times && (mebibytes % perProcessorBit) * mebibyte * times;
    };
  }
}

/** `cpu=8,mem=62.50G,gres/gpu:a100=2`, with memory in bytes. GPUs of named types add up, unless their total is given. */
function parseList(text: string): Map<string, number> | undefined {
  const amounts = new Map<string, number>();
  let typedGpus = 0;
  for (const entry of text.split(",")) {
    const match = /^([^=]+)=(\d+(?:\.\d+)?)([KMGTP]?)$/i.exec(entry);
    if (!match) return undefined;
    const name = match[1].trim().toLowerCase();
    const suffix = match[3].toUpperCase() || (name === "mem" ? "M" : "");
    const amount = Number(match[2]) * 1024 ** (suffix ? "KMGTP".indexOf(suffix) + 1 : 0);
    amounts.set(name, amount);
    if (name.startsWith("gres/gpu:")) typedGpus += amount;
  }
  return amounts.has("gres/gpu") ? amounts : amounts.set("gres/gpu", typedGpus);
}
