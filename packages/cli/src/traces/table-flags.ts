import { Option } from "commander";

/** The flags that settle how the cells of any table are read. */
export function tableOptions(): Option[] {
  return [
    new Option("--time-unit <unit>", "the unit of bare times, such as ms or min (default: the header's, or s)"),
    new Option("--decimal <mark>", "the decimal mark, where 1,500 is ambiguous").choices(["point", "comma"]),
    new Option("--date-order <order>", "day or month first, where 01/02/2024 is ambiguous").choices(["dmy", "mdy"]),
  ];
}
