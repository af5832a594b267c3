import type { ReadOptions } from "../solver/protocol.js";

/** A field of the form for a trace. It takes what the command's flag takes, since error messages name the flags. */
export interface TraceField {
  option: keyof ReadOptions;
  flag: string;
  label: string;
  example?: string;
  choices?: readonly string[];
  /** The option's value, or undefined where the text has another form. Without this, the text is the value. */
  read?(text: string): unknown;
}

export type TraceFieldValues = Partial<Record<keyof ReadOptions, string>>;

const split = (text: string, separator: string): string[] => text.split(separator).map((part) => part.trim());

function pairs(text: string): Record<string, string> | undefined {
  const entries = split(text, ",").map((item) => split(item, "="));
  const isSound = entries.every((parts) => parts.length === 2 && !parts.includes(""));
  return isSound && new Set(entries.map(([name]) => name)).size === entries.length
    ? Object.fromEntries(entries)
    : undefined;
}

function columnPair(text: string): ReadOptions["match"] {
  const [trace, nodes = trace, ...rest] = split(text, "=");
  return trace && nodes && rest.length === 0 ? { trace, nodes } : undefined;
}

const wholeNumber = (text: string): number | undefined => (/^[1-9]\d*$/.test(text) ? Number(text) : undefined);

/** The first is the one that most traces need. */
export const traceFields: readonly TraceField[] = [
  { option: "resources", flag: "--resources", label: "Or its totals", example: "cpu=4096,mem=16Ti", read: pairs },
  { option: "durationColumn", flag: "--duration-column", label: "Run time" },
  { option: "startColumn", flag: "--start-column", label: "Start" },
  { option: "endColumn", flag: "--end-column", label: "End" },
  { option: "demand", flag: "--demand", label: "Demands", example: "cpu=cores,mem=ram", read: pairs },
  { option: "match", flag: "--match", label: "Placement", example: "gpu_spec=model", read: columnPair },
  { option: "ignore", flag: "--ignore", label: "Not resources", example: "id,rack", read: (text) => split(text, ",") },
  { option: "maxClasses", flag: "--max-classes", label: "Most classes", example: "2000", read: wholeNumber },
  { option: "timeUnit", flag: "--time-unit", label: "Bare times", choices: ["ns", "us", "ms", "s", "min", "h", "d"] },
  { option: "decimal", flag: "--decimal", label: "Decimal mark", choices: ["point", "comma"] },
  { option: "dateOrder", flag: "--date-order", label: "Dates", choices: ["dmy", "mdy"] },
  { option: "format", flag: "--trace-format", label: "Format", choices: ["csv", "swf", "sacct"] },
  { option: "encoding", flag: "--encoding", label: "Encoding", example: "shift_jis" },
];

/** The options that the filled fields give. Throws where a field's text has the wrong form. */
export function traceOptionsOf(values: TraceFieldValues): ReadOptions {
  const entries = traceFields.flatMap(({ option, flag, example, read }) => {
    const text = values[option]?.trim();
    if (!text) return [];
    const value = read ? read(text) : text;
    if (value === undefined) throw new Error(`${flag} must have the form ${example}, not "${text}".`);
    return [[option, value]];
  });
  return Object.fromEntries(entries) as ReadOptions;
}
