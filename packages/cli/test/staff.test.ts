import { expectClose } from "@queuewise/oracles/assertions";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { folderWith, queuewise } from "./command.js";

const table = "start,calls,aht\n08:00,0,\n08:30,100,180\n09:00,10,\n";
const target = ["--target-wait", "20s", "--service-level", "80%"];
const staff = (flags, stdin = table) => queuewise(["staff", "-", ...flags], stdin);
const intervalsOf = async (flags, stdin) => JSON.parse((await staff([...flags, "--json"], stdin)).stdout).intervals;

/** Erlang's C formula, term by term, and the service level at 20 s that follows from it for calls of 180 s. */
function serviceLevel(load, agents) {
  let [term, below] = [1, 0];
  for (let count = 1; count <= agents; count++) [below, term] = [below + term, (term * load) / count];
  const waiting = (term * agents) / (agents - load);
  return 1 - (waiting / (below + waiting)) * Math.exp((-(agents - load) * 20) / 180);
}

describe("staff", () => {
  it("gives each row the fewest agents that meet the target", async () => {
    const [idle, busy, untimed] = await intervalsOf(target);
    expect(idle).toEqual({
      start: "08:00",
      volume: 0,
      offeredLoad: 0,
      agents: 0,
      serviceLevel: 1,
      occupancy: 0,
      meanWait: 0,
    });
    for (const [interval, load] of [
      [busy, 10],
      [untimed, 1],
    ]) {
      expectClose(interval.serviceLevel, serviceLevel(load, interval.agents), 1e-12);
      expectClose(interval.occupancy, load / interval.agents, 1e-12);
      expect([interval.serviceLevel >= 0.8, serviceLevel(load, interval.agents - 1) >= 0.8]).toEqual([true, false]);
    }
    expect([busy.agents, untimed.meanServiceAssumed]).toEqual([14, true]);
  });

  it("takes shrinkage, patience and other targets", async () => {
    expect((await intervalsOf([...target, "--shrinkage", "30%"])).map(({ headcount }) => headcount)).toEqual([
      0, 20, 5,
    ]);
    expect((await intervalsOf(["--max-occupancy", "50%"]))[1].agents).toBe(20);
    // Patience equal to the handle time makes the number present Poisson: with one agent and one erlang, 1/e hang up.
    const [, , one] = await intervalsOf(["--patience", "3min", "--max-abandon", "40%"]);
    expect(one.agents).toBe(1);
    expectClose(one.abandonProbability, 1 / Math.E, 1e-12);
    // For two agents and one erlang, the mean wait is a third of the handle time.
    expect((await intervalsOf(["--max-wait", "61s"]))[2].agents).toBe(2);
    expect((await intervalsOf(["--max-wait", "59s"]))[2].agents).toBe(3);
  });

  it("takes flags for the table", async () => {
    const flags =
      "--interval 1h --time-column at --volume-column n --handle-time-column t --time-unit min --decimal point";
    const [interval] = await intervalsOf([...target, ...flags.split(" ")], 'at,n,t\nearly,"1,200",3');
    expect(interval).toMatchObject({ start: "early", volume: 1200, meanService: 180, offeredLoad: 60 });
  });

  it("writes CSV with a row for each row, no formula, and its notes apart", async () => {
    const { stdout, stderr } = await staff([...target, "--csv", "--interval", "30min"], table.replace("08:00", "=1+1"));
    const lines = stdout.trimEnd().split("\n");
    expect([lines.length, lines[1]]).toEqual([4, "'=1+1,0,,0,0,1,0,0,"]);
    expect(stderr).toContain("stands in for 1 row (line 4)");
  });

  it("ends with 1 where no number of agents will do", async () => {
    const { code, stdout } = await staff(["--target-wait", "20s", "--service-level", "100%"]);
    expect([code, stdout.startsWith("Infeasible")]).toEqual([1, true]);
  });

  it.each([
    [[], table, "staff needs a target"],
    [["--service-level", "80%"], table, "needs --target-wait"],
    [["--max-abandon", "5%"], table, "needs --patience"],
    [["--target-wait", "20", "--service-level", "80"], table, "written as 80% or 0.8"],
    [[...target, "--shrinkage", "100%"], table, "below 100%"],
    [[...target, "--interval", "0"], table, "above 0"],
    [target, table.replace("100", "many"), "standard input, line 3: calls must be"],
    [target, table.replace("100", "1e300"), "in the interval 08:30"],
  ])("refuses %j (%#)", async (flags, stdin, words) => {
    const { code, stdout, stderr } = await staff(flags, stdin);
    expect([code, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(words);
  });

  it("does not write over its table", async () => {
    const path = folderWith({ table })("table");
    expect((await queuewise(["staff", path, ...target, "-o", path])).code).toBe(2);
    expect(readFileSync(path, "utf8")).toBe(table);
  });
});
