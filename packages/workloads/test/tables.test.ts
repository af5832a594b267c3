import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readTrace } from "../src/index.js";
import { rowSplitter } from "../src/table/split-rows.js";
import { expectFailure, inPieces } from "./helpers.js";

const resources = { cpu: 4000 };
const read = (text, options = {}) => readTrace(text, { resources, ...options });

describe("rows", () => {
  it("are those that csv-parse finds, wherever the text is cut", () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab1 ,;"\n\t'), maxLength: 6 });
    const table = fc.array(fc.array(fc.tuple(cell, fc.boolean()), { minLength: 2, maxLength: 4 }), { minLength: 1 });
    const layout = [
      fc.constantFrom(",", ";", "\t"),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.integer({ min: 1, max: 9 }),
    ];
    fc.assert(
      fc.property(table, ...layout, (cells, delimiter, lineEnd, size) => {
        const written = ([text, isQuoted]) =>
          isQuoted || /[,;"\n\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
        const text = cells.map((row) => row.map(written).join(delimiter)).join(lineEnd);
        const rows = [];
        const split = rowSplitter(delimiter, (row) => rows.push(row.cells));
        for (let start = 0; start < text.length; start += size) split(text.slice(start, start + size));
        split();
        const expected = parse(text, { delimiter, record_delimiter: lineEnd, relax_column_count: true });
        expect(rows).toEqual(expected.map((row) => row.map((one) => one.trim())));
      }),
      { numRuns: 300 },
    );
  });

  it.each([
    ['cpu,duration\n1,2\n"3,4\n5,6\n', "syntax", "line 3: a quote opens"],
    ['n,cpu,duration\n"a,1,2\n"b",3,4\n', "syntax", "line 2: a quote opens"],
    [
      "cpu,duration\n1,2\n1,500,3\n",
      "syntax",
      'line 3: the row has 3 cells and the header (line 1) has 2; a cell that holds ","',
    ],
    ["a,cpu,duration\nx,1,2\n1,2\ny,1,2", "syntax", "line 3: the row has 2 cells"],
    ["cpu,duration\n1,2\nsome words\n1,2", "syntax", "line 3: the row has 1 cell and"],
    ['n,cpu,duration\n"a\nb",1,2\nc,x,2\n', "invalid-value", 'line 4: cpu must be a number of at least 0, not "x"'],
    ["cpu,duration\ncores,min\n1,2\n", "invalid-value", "a row of units"],
    ["cpu,duration,CPU\n1,2,3\n", "duplicate-name", "two columns"],
    ["1,2\n3,4\n", "syntax", "no header"],
    [" \n", "syntax", "is empty"],
    [`cpu,duration\n1,${"2".repeat(2e6)}`, "too-large", "line 2"],
    [`cpu,duration\n1,"${"2\n".repeat(6e5)}`, "syntax", "line 2: a quote opens"],
  ])("are refused where they cannot be trusted (%#)", async (text, code, words) => {
    await expectFailure(read(text), code, words);
  });
});

describe("a table as people save it", () => {
  const clean = "name,cpu,run_time\na,1.5,1250.5\nb,2000,30\n";
  it.each([
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["no last line end", clean.trim()],
    ["tabs", clean.replaceAll(",", "\t")],
    ["bars", clean.replaceAll(",", "|")],
    ["spaces after commas", clean.replaceAll(",", ", ")],
    ["every cell in quotes", clean.replace(/[^,\n]+/g, ' "$&" ')],
    ["quotes inside a cell", clean.replace("a,1", '"a" 5",1')],
    ["an empty last column", clean.replaceAll("\n", ",\n")],
    ["an empty last column in the header only", clean.replace("\n", ",\n")],
    ["empty cells past the header", clean.replace("30", "30,,")],
    ["a title", `Jobs, by name and CPU\n\n${clean}`],
    ["details of the export", `Name,Ann,\nExported,2024-01-31,\n,,\n${clean}`],
    ["a line that names the separator", `sep=;\n${clean.replaceAll(",", ";")}`],
    ["a row of groups", `Job,Needs,Needs\n${clean}`],
    ["empty rows and comments", `${clean.replace("\nb", "\n\n  \n,,\n# more\nb")},,\n\x1a`],
    ["a code fence", `\`\`\`csv\n${clean}\`\`\`\n`],
    ["Markdown", "| name | cpu | run_time |\n|---|---:|---|\n| a | 1.5 | 1250.5 |\n| b | 2000 | 30 |\n"],
    ["totals and a footer", `${clean}Total,2001.5,1280.5\nMade by hand\n`],
    ["a job named total", clean.replace("a,1", "total,1")],
    ["the header twice", clean.replace("\nb", "\nname,cpu,run_time\nb")],
    ["headers as words", clean.replace("name,cpu,run_time", " Name , CPU ,Run Time (s)")],
    ["other columns, in another order", "runTime,note,cpu\n1250.5,x|y|z|w|v,1.5\n30,,2000\n"],
    ["decimal commas", "name;cpu;run_time\na;1,5;1250,5\nb;2000;30\n"],
    ["points between thousands", "name;cpu;run_time\na;1,5;1.250,5\nb;2.000;30\n"],
    ["spaces between thousands", "name;cpu;run_time\na;1,5;1\u00a0250,5\nb;2 000;30\n"],
    ["commas between thousands", 'name,cpu,run_time\na,1.5,"1,250.5"\nb,"2,000",30\n'],
    ["apostrophes between thousands", "name;cpu;run_time\na;1.5;1'250.5\nb;2’000;30\n"],
    ["exponents and wide digits", "name,cpu,run_time\na,15E-1,1.2505e+03\nb,+２０００,30.\n"],
    ["units in cells", "name,cpu,run_time\na,1500m,1250500 ms\nb,2k,0.5min\n"],
  ])("is read the same with %s", async (_, text) => {
    const { model } = await read(inPieces(text, 5));
    expect(model).toEqual((await read(clean)).model);
    expect(model.classes.map(({ demand, meanDuration }) => [demand.cpu, meanDuration])).toEqual([
      [1.5, 1250.5],
      [2000, 30],
    ]);
  });
});

describe("numbers", () => {
  const cpus = async (text, options) => (await read(text, options)).model.classes.map(({ demand }) => demand.cpu);

  it.each(['cpu,duration\n"1,500",1', "cpu;duration\n1,500;1", "cpu;duration\n1.500;1", "cpu\tduration\n1.500\t1"])(
    "are ambiguous in %j, until --decimal settles them",
    async (text) => {
      const [own, other] = text.includes(".") ? ["point", "comma"] : ["comma", "point"];
      const error = await expectFailure(read(text), "ambiguous", "line 2", `--decimal ${own} for the first`);
      expect(error.line).toBe(2);
      expect([await cpus(text, { decimal: own }), await cpus(text, { decimal: other })]).toEqual([[1.5], [1500]]);
    },
  );

  it("take their meaning from the others", async () => {
    expect(await cpus("cpu,duration\n1.500,1")).toEqual([1.5]);
    expect(await cpus("cpu;duration\n1,500;1\n1,500;0,125")).toEqual([1.5]);
    expect(await cpus("cpu;duration\n1,500;1,234,567")).toEqual([1500]);
    expect(await cpus("cpu;duration\n1,500;1.234.567")).toEqual([1.5]);
    expect(await cpus('cpu,duration\n1.500,"2,5"')).toEqual([1500]);
  });

  it("are refused where the file contradicts itself, however far down", async () => {
    await expectFailure(read("cpu;duration\n1,500;2,5\n1;2.5"), "ambiguous", "line 2");
    await expectFailure(
      read(`cpu,duration\n1.500,1\n${"1,1\n".repeat(20_000)}"2,5",1`),
      "ambiguous",
      'line 2: "1.500"',
    );
    await expectFailure(read("cpu;duration\n2,5;1", { decimal: "point" }), "invalid-value", "--decimal point");
    await expectFailure(read("cpu;duration\n2;1", { decimal: "dot" }), "invalid-value", "point, comma");
  });

  it.each(["-1", "1,2,3", "1.2.3", "0x10", "Infinity", "1e999", "#DIV/0!", "about 4", "4 apples", "1 2", "50%"])(
    "do not include %s",
    async (cell) => {
      await expectFailure(read(`cpu;duration\n${cell};1`), "invalid-value", "line 2: cpu must be", cell);
    },
  );
});
