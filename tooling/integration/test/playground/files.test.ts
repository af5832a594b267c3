import { readModel } from "@queuewise/models";
import { describe, expect, test } from "vitest";
import { assignFiles } from "../../../../docs/playground/src/files/assign-files.js";
import { traceOptionsOf } from "../../../../docs/playground/src/files/trace-fields.js";
import { readFile } from "../../../../docs/playground/src/solver/read-file.js";

const sized = (name, size = 1) => new File(["x".repeat(size)], name);
const namesOf = ({ file, nodes }) => [file?.name, nodes?.name];

describe("the node list", () => {
  test("is the file named so, or else the smaller", () => {
    expect(namesOf(assignFiles([sized("pods.csv"), sized("nodes.csv", 9)], {}))).toEqual(["pods.csv", "nodes.csv"]);
    expect(namesOf(assignFiles([sized("a.csv"), sized("b.csv", 9)], {}))).toEqual(["b.csv", "a.csv"]);
  });

  test("may come before or after its trace, and does not pass to another", () => {
    const [jobs, nodes] = [sized("jobs.csv"), sized("machines.csv")];
    expect(namesOf(assignFiles([nodes], assignFiles([jobs], {})))).toEqual(["jobs.csv", "machines.csv"]);
    expect(namesOf(assignFiles([jobs], assignFiles([nodes], {})))).toEqual(["jobs.csv", "machines.csv"]);
    expect(namesOf(assignFiles([sized("b.swf")], { file: jobs, nodes }))).toEqual(["b.swf", undefined]);
  });

  test("is never a model or a list of jobs", () => {
    for (const name of ["nodes.yaml", "host.jmva", "node_jobs.csv"]) {
      expect(namesOf(assignFiles([sized(name)], {}))).toEqual([name, undefined]);
    }
  });

  test("cannot be told among three files", () => {
    expect(() => assignFiles([sized("a"), sized("b"), sized("c")], {})).toThrow("not 3 files");
  });
});

describe("the form for a trace", () => {
  test("takes what the flags take", () => {
    const values = { resources: " cpu=4, mem=2Gi", match: "zone", ignore: "a, b", maxClasses: "9", decimal: "comma" };
    expect(traceOptionsOf({ ...values, endColumn: " " })).toStrictEqual({
      resources: { cpu: "4", mem: "2Gi" },
      match: { trace: "zone", nodes: "zone" },
      ignore: ["a", "b"],
      maxClasses: 9,
      decimal: "comma",
    });
  });

  test.each([
    { resources: "4096" },
    { resources: "a=1,a=2" },
    { demand: "a=" },
    { match: "a=b=c" },
    { maxClasses: "0" },
  ])("refuses %o", (values) => expect(() => traceOptionsOf(values)).toThrow("must have the form"));
});

describe("reading", () => {
  const jobs = new File(["cpu,duration\n2,60\n2,120\n"], "jobs.csv");
  async function read(file, nodes?) {
    const replies = [];
    await readFile({ type: "read", file, nodes, options: {} }, {}, (reply) => replies.push(reply));
    return replies.at(-1).source;
  }

  test("leaves YAML as it is, but for its line ends", async () => {
    expect(await read(new File(["kind: mmm # note\r\nservers: x\r\n"], "a"))).toEqual({
      text: "kind: mmm # note\nservers: x\n",
    });
  });

  test("turns a trace into a model", async () => {
    const { model } = await readModel((await read(jobs, new File(["cpu,count\n16,10\n"], "nodes.csv"))).text);
    expect(model).toMatchObject({ pools: [{ count: 10 }], classes: [{ demand: { cpu: 2 }, meanDuration: 90 }] });
  });

  test("names the file that an error is in", async () => {
    await expect(read(jobs)).rejects.toThrow(/^jobs\.csv: /);
    await expect(read(jobs, new File(["cpu,count\n16,-1\n"], "nodes.csv"))).rejects.toThrow(/^nodes\.csv: /);
  });
});
