import { findColumn, namedColumn, type Column } from "../table/columns.js";
import type { Row } from "../table/row.js";
import type { Log } from "./log.js";
import { inNodeList, type NodeList } from "./node-list.js";
import type { TraceOptions } from "./options.js";
import { labelsIn, type Pool } from "./pools.js";

/** Where a job may run. */
export interface Placement {
  /** The pools' indices, in order. */
  pools: readonly number[];
  /** The same for placements with the same pools. */
  key: string;
  /** For the names of classes. It is empty where the job may run anywhere. */
  name: string;
}

/** The columns by which jobs choose machines. */
export interface Tie {
  trace: Column;
  nodes: Column;
}

/** The pairs that need no flag, as the trace's key and the node list's. */
const usualTies = [
  ["gpuspec", "model"],
  ["pool", "pool"],
  ["pools", "pool"],
];

export function findTie(log: Log, nodes: NodeList, { match }: TraceOptions): { tie?: Tie; notes: string[] } {
  if (match) {
    const trace = namedColumn(log.columns, "--match", match.trace);
    try {
      return { tie: { trace, nodes: namedColumn(nodes.columns, "--match", match.nodes) }, notes: [] };
    } catch (error) {
      throw inNodeList(error);
    }
  }
  for (const [traceKey, nodeKey] of usualTies) {
    const [trace, column] = [findColumn(log.columns, [traceKey]), findColumn(nodes.columns, [nodeKey])];
    if (trace && column) return { tie: { trace, nodes: column }, notes: [] };
    if (trace) return { notes: [`The cluster has no column ${nodeKey}, so ${trace.name} ties no job to a machine.`] };
  }
  return { notes: [] };
}

const mostRemembered = 2000;

/** Reads where each row's job may run. */
export function placementReader(pools: readonly Pool[], column: Column | undefined): (row: Row) => Placement {
  const anywhere: Placement = { pools: pools.map((_, index) => index), key: "", name: "" };
  if (!column) return () => anywhere;
  const byLabel = new Map<string, { label: string; pools: number[] }>();
  for (const [index, { labels }] of pools.entries()) {
    for (const label of labels) {
      const entry = byLabel.get(label.toLowerCase()) ?? { label, pools: [] };
      byLabel.set(label.toLowerCase(), entry);
      entry.pools.push(index);
    }
  }

  function place(text: string): Placement {
    const asked = labelsIn(text);
    const found = [...new Set(asked.flatMap((label) => byLabel.get(label.toLowerCase()) ?? []))];
    const allowed = [...new Set(found.flatMap((entry) => entry.pools))].sort((a, b) => a - b);
    if (asked.length === 0 || allowed.length === pools.length) return anywhere;
    const labels = found.map(({ label }) => label);
    const name = labels.length > 2 ? `${labels[0]}+${labels.length - 1}` : labels.join("+");
    return { pools: allowed, key: `@${allowed.join()}`, name };
  }

  const remembered = new Map<string, Placement>();
  return ({ cells }) => {
    const text = cells[column.index];
    let placement = text === "" ? anywhere : remembered.get(text);
    if (placement) return placement;
    if (remembered.size === mostRemembered) remembered.clear();
    // A cell is a slice of its chunk of the file, all of which it would keep in memory.
    remembered.set(structuredClone(text), (placement = place(text)));
    return placement;
  };
}

/** Where both jobs may run. */
export function commonPlacement(first: Placement, second: Placement): Placement {
  if (first.key === second.key || second.key === "") return first;
  if (first.key === "") return second;
  const allowed = new Set(second.pools);
  const pools = first.pools.filter((pool) => allowed.has(pool));
  const same = [first, second].find((placement) => placement.pools.length === pools.length);
  return same ?? { pools, key: `@${pools.join()}`, name: "some" };
}
