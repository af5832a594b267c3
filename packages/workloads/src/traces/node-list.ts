import { checkEntries, QueuewiseError, valueError } from "@queuewise/core";
import { isAbsent } from "../table/cells.js";
import { columnOf, type Column } from "../table/columns.js";
import { DecimalMarks } from "../table/decimal-marks.js";
import type { Row } from "../table/row.js";
import { openTable, withText, type Sheet, type ReadTableOptions } from "../table/table.js";
import type { FileSource } from "../text/source.js";

/** The cluster's machines as a table, all of whose rows are in `sample`. */
export interface NodeList extends Sheet {
  /** Whether it is the one machine that `resources` describes. */
  isOneMachine: boolean;
}

/** Columns in which no two machines agree. */
export const hostKeys = ["sn", "hostname", "hostnames", "host", "nodename", "nodelist"];
/** Columns that may name a kind of machine. */
export const kindKeys = ["pool", "name", "type", "instancetype", "machinetype", "nodetype"];
export const countKeys = ["count", "nodes", "machines", "quantity", "qty", "replicas", "nodecount", "instances"];
const labelKeys = [...hostKeys, ...kindKeys, ...countKeys, "id", "node", "machine", "index", "unnamed0", "no", "row"];
const usualKeys = ["cpu", "cpus", "cores", "memory", "mem", "ram", "gpu", "gpus", "model"];
const maxBytes = 32 * 2 ** 20;

/** Whether a column names or counts things, and so is no resource even if it holds numbers. */
export function isLabel({ key, name }: Column): boolean {
  return labelKeys.includes(key) || /[\W_]id$/i.test(name) || /[a-z]I[dD]$/.test(name);
}

export function holdsNumbers({ sample }: NodeList, { index }: Column): boolean {
  const filled = sample.map(({ cells }) => cells[index]).filter((text) => !isAbsent(text));
  return 2 * filled.filter((text) => /^[-+−]?[.,]?[\d０-９]/.test(text)).length >= filled.length;
}

export function hasSuffixes(rows: readonly Row[], { index }: Column): boolean {
  return rows.some(({ cells }) => /\d\s*[a-z]+$/i.test(cells[index].slice(-20)));
}

/** Marks an error as one about the node list. */
export function inNodeList(error: unknown): unknown {
  if (!(error instanceof QueuewiseError) || error.code === "file") return error;
  const { code, message, line, received } = error;
  const located = line ? message.replace(":", " of the node list:") : `in the node list, ${message}`;
  return new QueuewiseError(code, located, { path: ["nodes"], line, received });
}

export async function readNodeList(source: FileSource, options: ReadTableOptions): Promise<NodeList> {
  try {
    return await withText(source, { encoding: options.encoding, maxBytes }, async (text) => {
      const table = openTable(text, [...labelKeys, ...usualKeys], options);
      const rows: Row[] = [];
      await table.read({ row: (row) => rows.push(row), other: () => undefined });
      if (rows.length === 0) throw new QueuewiseError("invalid-model", "there is a header but no machine");
      return { ...table, sample: rows, isOneMachine: false };
    });
  } catch (error) {
    throw inNodeList(error);
  }
}

export function oneMachine(resources: Readonly<Record<string, number | string>>): NodeList {
  const entries = checkEntries(resources, ["resources"]);
  if (entries.length === 0) throw valueError(undefined, "at least one resource and its amount", ["resources"]);
  return {
    columns: entries.map(([name], index) => columnOf(name, index)),
    sample: [{ cells: entries.map(([, amount]) => String(amount).trim()), line: 1 }],
    marks: new DecimalMarks("point", ","),
    isOneMachine: true,
  };
}
