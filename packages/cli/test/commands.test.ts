import { kinds, modelJsonSchema } from "@queuewise/models";
import { expectClose } from "@queuewise/oracles/assertions";
import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { folderWith, queuewise } from "./command.js";

// M/M/1 at half load: the mean response is 1 / (2 - 1).
const queue = "kind: mmm\nname: Café\narrivalRate: 1\nmeanService: 0.5\nservers: 1\n";

test.each([
  ["UTF-16", Buffer.from(`\ufeff${queue}`, "utf16le")],
  ["Windows-1252", Buffer.from(queue, "latin1")],
  ["gzip", gzipSync(queue)],
])("a model in %s is read, whatever the file's name", async (_, bytes) => {
  const { stdout } = await queuewise(["import", folderWith({ "model.csv": bytes })("model.csv"), "--json"]);
  expect(JSON.parse(stdout)).toEqual({ kind: "mmm", name: "Café", arrivalRate: 1, meanService: 0.5, servers: 1 });
});

test("solve exits with 0, or with 1 where the model is unstable", async () => {
  const solved = await queuewise(["solve", "-", "--json"], queue);
  expect(solved).toMatchObject({ code: 0, stderr: "" });
  expectClose(JSON.parse(solved.stdout).meanResponse, 1, 1e-15);
  const unstable = await queuewise(["solve", "-", "--set", "arrivalRate=3"], queue);
  expect(unstable).toMatchObject({ code: 1, stdout: expect.stringMatching(/^Unstable: /), stderr: "" });
});

test.each([
  [["solve", "absent.yaml"], "cannot read absent.yaml: no such file"],
  [["solve", "."], "it is a folder"],
  [["solve", "-", "--set", "capacity=-1"], "capacity must be"],
  [["solve", "-", "--json", "--csv"], "--csv"],
  [["solve", "-", "--jsno"], "--json"],
  [["solve", "-", "--time-limit", "soon"], "20s"],
  [["solve", "-", "--nodes", "nodes.csv"], "--nodes"],
  [["sweep", "-"], "--vary"],
  [["init", "netwrok"], '"network"?'],
  [["init", "mmm", "--example", "../ggm/starter"], "starter"],
  [["slove"], "solve"],
  [[], "Usage"],
])("%j is bad usage", async (args, words) => {
  expect(await queuewise(args, queue)).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(words) });
});

test("each fault in a file gets a line with the file's name and the position", async () => {
  const path = folderWith({ "a.yaml": queue.replace("0.5", "-1").replace("servers: 1", "servers: x") })("a.yaml");
  const { stderr } = await queuewise(["solve", path]);
  expect(stderr.split("\n").map((line) => line.split(" must")[0])).toEqual([
    `queuewise: ${path}, line 4, column 1: meanService`,
    `queuewise: ${path}, line 5, column 1: servers`,
    "",
  ]);
});

test("a sweep has a row for each point, unstable ones too", async () => {
  const args = ["sweep", "-", "--vary", "arrivalRate=1:3:1"];
  const { code, stdout } = await queuewise([...args, "--csv"], queue);
  const [header, ...rows] = stdout
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  expect([code, ...rows.map((row) => row.slice(0, 2))]).toEqual([0, ["1", "ok"], ["2", "unstable"], ["3", "unstable"]]);
  expectClose(Number(rows[0][header.indexOf("meanResponse")]), 1, 1e-15);
  expect((await queuewise(args, queue)).stdout).toMatch(/^Over 3 points of arrivalRate \(2 unstable\)/);
});

const examples = kinds.flatMap((kind) =>
  readdirSync(new URL(`../examples/${kind}`, import.meta.url)).map((file) => [kind, file.replace(".yaml", "")]),
);

test.each(examples)(
  "the %s example %s solves, fits a screen, and solves the same after import",
  async (kind, example) => {
    const { stdout: model } = await queuewise(["init", kind, "--example", example]);
    expect(model).toMatch(/^# yaml-language-server: \$schema=file:.*model\.schema\.json\n/);
    const text = await queuewise(["solve", "-"], model);
    expect(text).toMatchObject({ code: 0, stderr: "" });
    expect(text.stdout).not.toMatch(/NaN|Infinity|undefined|\[object|.{101}/);
    expect(text.stdout.split("\n").length).toBeLessThanOrEqual(50);
    const imported = (await queuewise(["import", "-"], model)).stdout;
    expect(await queuewise(["solve", "-", "--csv"], imported)).toEqual(await queuewise(["solve", "-", "--csv"], model));
  },
);

test("the shipped JSON Schema is current (npm test -- -u rewrites it)", async () => {
  await expect(`${JSON.stringify(modelJsonSchema(), null, 2)}\n`).toMatchFileSnapshot("../model.schema.json");
});
