import { checkSize, QueuewiseError, valueError } from "@queuewise/core";
import { amountReader, cellError, countReader, isAbsent, isBlank } from "../table/cells.js";
import { findColumn, type Column } from "../table/columns.js";
import type { Row } from "../table/row.js";
import { countKeys, holdsNumbers, hostKeys, inNodeList, kindKeys, type NodeList } from "./node-list.js";
import type { SharedResource } from "./pair-resources.js";

/** Machines that are alike. */
export interface Pool {
  /** What the node list calls them, if anything. */
  name?: string;
  count: number;
  /** Of each resource, on one machine. */
  amounts: number[];
  /** What jobs may ask for to run here. */
  labels: string[];
}

export const maxPools = 1000;

/** The items of a cell such as `T4|V100`. Slurm marks its default partition with a star. */
export function labelsIn(text: string): string[] {
  const labels = isAbsent(text) ? [] : text.split(/[|,;]/).map((label) => label.trim().replace(/\*$/, ""));
  return [...new Set(labels)].filter((label) => label !== "").sort();
}

function amountsReader(nodes: NodeList, resources: readonly SharedResource[]): (row: Row) => number[] {
  const readers = resources.map(({ column, capacity }) => amountReader(nodes, column, capacity));
  return (row) =>
    resources.map(({ column }, index) => {
      const amount = readers[index](row) ?? (isBlank(row.cells[column.index]) ? 0 : undefined);
      if (amount === undefined) throw cellError(nodes, row, column, "a number of at least 0");
      return amount;
    });
}

function machineCounter(nodes: NodeList, column: Column): (row: Row) => number {
  const read = countReader(nodes, column);
  return (row) => {
    const count = read(row) ?? NaN;
    if (Number.isSafeInteger(count)) return count;
    throw cellError(nodes, row, column, "a whole number of machines");
  };
}

function listedPools(nodes: NodeList, resources: readonly SharedResource[], tie: Column | undefined): Pool[] {
  const others = nodes.columns.filter((column) => resources.every((resource) => resource.column !== column));
  const [host, kind] = [hostKeys, kindKeys].map((keys) => findColumn(others, keys));
  // A column of "nodes" may as well hold their names.
  const countColumn = findColumn(
    others.filter((column) => column.key !== "nodes" || holdsNumbers(nodes, column)),
    countKeys,
  );
  const countOf = countColumn ? machineCounter(nodes, countColumn) : () => 1;
  const amountsOf = amountsReader(nodes, resources);

  // `sinfo` lists a machine once for each of its partitions.
  const machines = new Map<string | number, Pool>();
  for (const row of nodes.sample) {
    const [amounts, labels] = [amountsOf(row), tie ? labelsIn(row.cells[tie.index]) : []];
    const id = host && row.cells[host.index] ? `${amounts.join()}:${row.cells[host.index]}` : row.line;
    const earlier = machines.get(id);
    if (earlier) earlier.labels = [...new Set([...earlier.labels, ...labels])].sort();
    else machines.set(id, { name: countColumn && kind && row.cells[kind.index], count: countOf(row), amounts, labels });
  }

  const keyOf = ({ name, labels, amounts }: Pool): string => JSON.stringify([name, labels, amounts]);
  const pools = new Map<string, Pool>();
  for (const machine of machines.values()) {
    if (machine.count === 0 || machine.amounts.every((amount) => amount === 0)) continue;
    const key = keyOf(machine);
    const pool = pools.get(key);
    if (pool) pool.count += machine.count;
    else pools.set(key, machine);
  }
  if (pools.size === 0) throw new QueuewiseError("invalid-model", "no machine has any resource");
  checkSize(pools.size, maxPools, "kinds of machine", "round their amounts down, so that more are alike");
  return [...pools.values()].sort((a, b) => b.count - a.count || (keyOf(a) < keyOf(b) ? -1 : 1));
}

/**
 * The cluster's pools, the largest first.
 *
 * @param tie - The column that jobs choose machines by.
 */
export function poolsOf(nodes: NodeList, resources: readonly SharedResource[], tie: Column | undefined): Pool[] {
  if (!nodes.isOneMachine) {
    try {
      return listedPools(nodes, resources, tie);
    } catch (error) {
      throw inNodeList(error);
    }
  }
  const amounts = resources.map(({ column, capacity }) => {
    const text = nodes.sample[0].cells[column.index];
    const quantity = text.includes(",") ? undefined : nodes.marks.read(text, 1);
    const amount = (quantity && capacity(...quantity)) ?? NaN;
    if (amount >= 0 && amount < Infinity) return amount;
    throw valueError(text, "an amount such as 4096 or 16Ti", ["resources", column.name]);
  });
  return [{ name: "cluster", count: 1, amounts, labels: [] }];
}
