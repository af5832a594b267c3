import fc from "fast-check";
import { expect, test } from "vitest";
import { checkModel, readModel, solve, writeModel } from "../src/index.js";
import { thrownBy } from "./thrown.js";

const queue = { kind: "mmm", arrivalRate: 1, meanService: 0.5, servers: 2 };
const yaml = "kind: mmm\narrivalRate: 1\nmeanService: 0.5\nservers: 2\n";
const positions = ({ errors }) => errors.map(({ code, line, column }) => [code, line, column]);

test.each([
  ["YAML", yaml],
  ["a byte-order mark and CRLF", `\ufeff${yaml.replaceAll("\n", "\r\n")}`],
  ["CR alone", yaml.replaceAll("\n", "\r")],
  ["document markers", `---\n${yaml}...\n`],
  ["JSON with tabs and $schema", JSON.stringify({ $schema: "x:y", ...queue }, null, "\t")],
  ["numbers in quotes", yaml.replace(/: ([\d.]+)/g, ': "$1"')],
])("%s reads as the same model", async (_, text) => {
  expect((await readModel(text)).model).toEqual(queue);
});

test("all faults come at once, in the file's order, with line and column", async () => {
  const text =
    "kind: network\nclasses:\n  - { name: a, population: 1.5, demands: { bd: 1 } }\nstations: []\nstations:\n  - name: db\n    sevrers: 2\n";
  const error = await thrownBy(() => readModel(text));
  expect(positions(error)).toEqual([
    ["invalid-value", 3, 16],
    ["unknown-name", 3, 44],
    ["duplicate-name", 5, 1],
    ["unknown-field", 7, 5],
  ]);
  expect(error.message.split("\n")[3]).toMatch(/^line 7, column 5: stations\[0\].sevrers of "db"/);
});

test("JSON has positions too, and its duplicate keys are errors", async () => {
  const json = JSON.stringify(queue, null, 1);
  expect(await thrownBy(() => readModel(json.replace("2", "-2")))).toMatchObject({ line: 5, column: 2 });
  expect(await thrownBy(() => readModel(json.replace("2", '2, "servers": 3')))).toMatchObject({
    code: "duplicate-name",
    line: 5,
    column: 16,
  });
});

test("an error from solving gets its position, unless a change put the value there", async () => {
  const file = await readModel(`${yaml}capacity: 1\n`);
  expect(await file.locate(await thrownBy(() => solve(file.model)))).toMatchObject({ line: 5, column: 1 });
  expect((await thrownBy(() => readModel(yaml, { set: [{ path: "servers", value: -1 }] }))).line).toBeUndefined();
});

test.each([
  ["```yaml\n" + yaml + "```\n", 1, "Markdown fence"],
  [yaml.replace("meanService: ", "meanService:\u00a0"), 3, "no-break space"],
  [`// A queue\n${JSON.stringify(queue, null, 1)}`, 1, "comments start with #"],
])("a mishap in pasting is named: %#", async (text, line, words) => {
  expect(await thrownBy(() => readModel(text))).toMatchObject({ line, message: expect.stringContaining(words) });
});

test("aliases and merges work", async () => {
  const text =
    "kind: finite-source\nservers: 1\nsources:\n- &a {name: a, meanThink: 2, meanService: 1}\n- {<<: *a, name: b}\n";
  expect((await readModel(text)).model.sources[1]).toEqual({ name: "b", meanThink: 2, meanService: 1 });
});

const doubling = (use) => Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} ${use(`*a${n}`)}`).join("\n");

test.each([
  ["nothing", "# only a comment\n", "syntax"],
  ["an open bracket", "kind: [mmm\n", "syntax"],
  ["two documents", `${yaml}---\n${yaml}`, "syntax"],
  ["an unknown tag", "kind: !!js/function x", "syntax"],
  ["an alias in its own anchor", "a: &a [*a]", "syntax"],
  ["aliases that double", `a0: &a0 [1]\n${doubling((a) => `[${a}, ${a}]`)}`, "too-large"],
  ["merges that double", `a0: &a0 {x: 1}\n${doubling((a) => `{<<: [${a}, ${a}]}`)}`, "too-large"],
  ["too many aliases", `a: &a 1\nb: [${"*a,".repeat(10_001)}]`, "too-large"],
  ["deep JSON", "[".repeat(100_000) + "]".repeat(100_000), "too-large"],
  ["deep YAML", "- ".repeat(100_000), "too-large"],
  ["a huge file", " ".repeat(2 ** 24 + 1), "too-large"],
])("%s is refused", async (_, text, code) => {
  expect((await thrownBy(() => readModel(text))).code).toBe(code);
});

test("a damaged file gives a model or one of our errors", async () => {
  const piece = fc.constantFrom(..."[]{}:,-&*!|>'\"#\n\t ?%", "<<: ", "*a", "&a ", "null", "---\n", "__proto__: ");
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.nat(60), piece), { maxLength: 6 }), async (edits) => {
      const text = edits.reduce((old, [at, inserted]) => old.slice(0, at) + inserted + old.slice(at), yaml);
      const outcome = await readModel(text).then(
        ({ model }) => model.kind,
        (error) => error.name,
      );
      expect(["mmm", "QueuewiseError"]).toContain(outcome);
    }),
    { numRuns: 1000 },
  );
});

test("what is written reads back the same, whatever the names and numbers", async () => {
  const odd = fc.constantFrom(
    "__proto__",
    "<<",
    "null",
    "1.10",
    "007",
    "a: b",
    "\u001b[2J",
    "\u009b",
    "x\ny",
    " ",
    "~",
  );
  const name = fc.oneof(odd, fc.string({ unit: "binary", minLength: 1 }));
  const demand = fc.double({ min: 1e-300, max: 1e300, noNaN: true });
  await fc.assert(
    fc.asyncProperty(name, demand, async (name, demand) => {
      const model = checkModel({
        kind: "network",
        version: 1,
        stations: [{ name }],
        classes: [{ name, population: 1, demands: { [name]: demand } }],
      });
      const text = await writeModel(model, { comments: [name] });
      expect(text).not.toMatch(/[^\P{Cc}\n]/u);
      expect((await readModel(text)).model).toEqual(model);
    }),
    { numRuns: 300 },
  );
});
