import { linkSync, lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith, queuewise } from "./command.js";

const withSource = (name, meanThink = 1) =>
  JSON.stringify({ kind: "finite-source", servers: 1, sources: [{ name, meanThink, meanService: 1 }] });

test.each([["solve"], ["solve", "--csv"], ["solve", "--json"], ["import"], ["sweep", "--vary", "servers=1,2"]])(
  "no name steers the terminal: %s %s",
  async (command, ...flags) => {
    const name = "a\u001b[2J\u009b\u202e\rb";
    for (const model of [withSource(name), withSource(name, -1)]) {
      const { stdout, stderr } = await queuewise([command, "-", ...flags], model);
      expect(stdout + stderr).not.toMatch(/^$|[^\P{Cc}\n]|\u202e/u);
    }
  },
);

test.each([
  ["=1+1", "'=1+1,"],
  ["@SUM(A1)", "'@SUM(A1),"],
  [" -2", "' -2,"],
  ['a,"b"', '"a,""b""",'],
  ["a;=1", `"a;'=1",`],
])("the name %s is text in CSV", async (name, cell) => {
  expect((await queuewise(["solve", "-", "--csv"], withSource(name))).stdout).toContain(`\n${cell}`);
});

test.each(["--output", "--html"])("%s never overwrites an input, under any name", async (flag) => {
  const at = folderWith({ "model.json": withSource("a") });
  symlinkSync(at("model.json"), at("soft"));
  linkSync(at("model.json"), at("hard"));
  for (const name of ["model.json", "soft", "hard"]) {
    expect(await queuewise(["solve", at("model.json"), flag, at(name)])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("it is an input"),
    });
  }
  expect(readFileSync(at("model.json"), "utf8")).toBe(withSource("a"));
});

test("an output file is replaced whole or left alone, also behind a link", async () => {
  const at = folderWith({ "out.json": "old" });
  symlinkSync(at("out.json"), at("link"));
  await queuewise(["solve", "-", "--json", "-o", at("link")], withSource("a", -1));
  expect(readFileSync(at("out.json"), "utf8")).toBe("old");
  expect(await queuewise(["solve", "-", "--json", "-o", at("link")], withSource("a"))).toEqual({
    code: 0,
    stdout: "",
    stderr: "",
  });
  expect(JSON.parse(readFileSync(at("out.json"), "utf8")).utilization).toBe(0.5);
  expect([lstatSync(at("link")).isSymbolicLink(), readdirSync(at()).sort()]).toEqual([true, ["link", "out.json"]]);
  expect((await queuewise(["solve", "-", "-o", at("absent/out")], withSource("a"))).stderr).toContain("cannot write");
  expect((await queuewise(["init", "mmm", "-o", at("out.json")])).stderr).toContain("it exists");
});
