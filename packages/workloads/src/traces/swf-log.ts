import { columnOf } from "../table/columns.js";
import { lineSplitter } from "../table/lines.js";
import { lineError, type Row } from "../table/row.js";
import type { OpenText } from "../table/table.js";
import { quoted } from "../words.js";
import { batchDemand, batchName } from "./batch-resources.js";
import { singleRun, type Log } from "./log.js";

/** The fields that are read, by their place in version 2.2 of the format. -1 stands for a value that is not known. */
const fields = {
  "run time": 3,
  "allocated processors": 4,
  "used memory": 6,
  "requested processors": 7,
  "requested memory": 9,
  status: 10,
};
const fieldCount = 18;

function field({ cells, line }: Row, name: keyof typeof fields): number {
  const text = cells[fields[name]];
  const value = Number(text);
  if (Number.isFinite(value)) return value;
  throw lineError("invalid-value", line, `the ${name} must be a number, not ${quoted(text)}`, text);
}

const firstKnown = (first: number, second: number): number | undefined =>
  first > 0 ? first : second > 0 ? second : undefined;

function processors(row: Row): number | undefined {
  return firstKnown(field(row, "allocated processors"), field(row, "requested processors"));
}

/** The format gives kilobytes for each processor. */
function bytes(row: Row): number | undefined {
  const [count, each] = [processors(row), firstKnown(field(row, "requested memory"), field(row, "used memory"))];
  return count && each && count * each * 1024;
}

/** Opens a log in the Standard Workload Format. */
export function openSwfLog({ head, chunks }: OpenText): Log {
  const header = (name: string): string => new RegExp(`^[ \t]*;[ \t]*${name}[ \t]*:(.*)`, "im").exec(head)?.[1] ?? "";
  const size = firstKnown(parseFloat(header("MaxProcs")), parseFloat(header("MaxNodes")));
  // A job that was swapped out has a line for each part, and unless the header says this, one for the whole too.
  const hasPartsOnly = /^\s*yes/i.test(header("Preemption"));
  return {
    columns: [],
    id: columnOf("job"),
    ...(size && { resources: { cpu: size } }),
    async read(onRow) {
      const split = lineSplitter((text, line) => {
        const record = text.trim();
        // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z.
        if (/^(?:$|[;#\x1a]|```)/.test(record)) return;
        const cells = record.split(/\s+/);
        if (cells.length >= fieldCount) return onRow({ cells, line });
        throw lineError("syntax", line, `a job in the Standard Workload Format has 18 fields, not ${cells.length}`);
      });
      for await (const chunk of chunks) split(chunk);
      split();
    },
    run(row) {
      const status = field(row, "status");
      if (status >= 2 && status <= 4 && !hasPartsOnly) return "part-of-job";
      const run = singleRun(field(row, "run time"));
      return status === 2 && typeof run !== "string" ? { ...run, jobs: 0 } : run;
    },
    demand({ column }) {
      const name = batchName(column);
      return name === "cpu" || name === "mem" ? batchDemand(column, name === "cpu" ? processors : bytes) : undefined;
    },
    demandNames: ["cpu", "mem"],
    notes: () => [],
  };
}
