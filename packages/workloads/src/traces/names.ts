import type { Column } from "../table/columns.js";
import { bytesIn } from "../table/units.js";
import { batchName } from "./batch-resources.js";
import type { SharedResource } from "./pair-resources.js";

/** Names hold nothing that has a meaning in a path for `--set`. */
export const plain = (text: string): string => text.replace(/[^\p{L}\p{N}_+-]+/gu, "_").slice(0, 40);

/** `memory_gb`, whether the header says that or `Memory (GB)`. */
export function resourceName({ name }: Column): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}_/:-]+/gu);
  return words?.join("_") ?? name;
}

/** As Kubernetes would write it, so that it needs no point: `12`, `460m`, `16Gi`. */
function amountText(amount: number, isBytes: boolean): string {
  for (let power = 5; isBytes && power > 0; power--) {
    for (const [step, mark] of [[1024, "i"] as const, [1000, ""] as const]) {
      const count = amount / step ** power;
      if (Number.isInteger(count) || (count >= 1000 && step === 1024)) {
        return `${Math.round(count)}${"KMGTP"[power - 1]}${mark}`;
      }
    }
  }
  if (Number.isInteger(amount) || amount >= 100) return String(Math.round(amount));
  return amount >= 0.001 ? `${Math.round(amount * 1000)}m` : amount.toExponential(0);
}

/** `cpu12-mem16Gi-gpu460m`: the amounts that are not 0, of the first few resources. */
export function shapeName(amounts: readonly number[], resources: readonly SharedResource[]): string {
  const parts = resources.flatMap(({ column, unit }, index) => {
    if (amounts[index] === 0) return [];
    const isMemory = batchName(column) === "mem";
    const isBytes = unit > 1 || bytesIn(column.unit) !== undefined || (isMemory && amounts[index] >= 2 ** 20);
    const label = isMemory ? "mem" : column.stem || "resource";
    const amount = Number((amounts[index] * unit).toPrecision(15));
    return `${label}${/\d$/.test(label) ? "_" : ""}${amountText(amount, isBytes)}`;
  });
  return plain(parts.slice(0, 4).join("-"));
}

/** Gives out names, with a number after one that is taken. */
export function nameGiver(): (wanted: string) => string {
  const uses = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    for (let count = uses.get(wanted); count !== undefined && uses.has(name);) {
      uses.set(wanted, ++count);
      name = `${wanted}-${count}`;
    }
    uses.set(name, 1);
    return name;
  };
}
