import { describe, expect, it } from "vitest";
import { summarize, toCsv, toText } from "../src/index.js";

const idle = { start: "08:00", volume: 0, offeredLoad: 0, agents: 0, serviceLevel: 1, occupancy: 0, meanWait: 0 };
const light = {
  start: "08:30",
  volume: 10,
  meanService: 180,
  meanServiceAssumed: true,
  offeredLoad: 1,
  agents: 4,
  serviceLevel: 1,
  occupancy: 0.25,
  meanWait: 1,
};
const heavy = {
  start: "09:00",
  volume: 90,
  meanService: 180,
  offeredLoad: 9,
  agents: 12,
  serviceLevel: 0.8,
  occupancy: 0.75,
  meanWait: 15,
};
const target = { targetWait: 20, serviceLevel: 0.8 };
const reportOf = (intervals, terms = target) => ({
  type: "staffing-table",
  terms,
  result: { status: "ok", standing: "exact", intervalLength: 1800, intervals },
});

describe("a staffing table", () => {
  it("leads with the peak, weighs its totals, and shows every row", () => {
    expect(toText(reportOf([idle, light, heavy])))
      .toBe(`To answer 80% of calls within 20 s, the busiest interval (09:00) needs 12 agents.

  Intervals      3 of 30 min, 1 of them idle
  Calls          100
  Agent-hours    8
  Service level  82% of all calls
  Occupancy      62.5%

  start  calls  handle time  agents  service level  occupancy
  08:00      0            -       0              -          -
  08:30     10       ~180 s       4           100%        25%
  09:00     90        180 s      12            80%        75%

Each interval is taken as a steady queue of its own, in which no caller hangs up (Erlang C).
`);
  });

  it("has the columns that the terms call for", () => {
    const terms = { maxWait: 30, maxUtilization: 0.9, maxAbandonProbability: 0.1, meanPatience: 60, shrinkage: 0.25 };
    const report = reportOf([{ ...heavy, headcount: 16, abandonProbability: 0.05 }], terms);
    expect(toCsv(report)).toBe(
      "start,volume,meanService,offeredLoad,agents,headcount,occupancy,meanWait,abandonProbability,meanServiceAssumed\n09:00,90,180,9,12,16,0.75,15,0.05,\n",
    );
    const { answer, blocks } = summarize(report);
    expect(answer).toBe(
      "To keep the mean wait within 30 s, keep occupancy within 90% and lose at most 10% of callers, the busiest interval (09:00) needs 12 agents, or 16 on the schedule.",
    );
    expect(Object.fromEntries(blocks[0].rows)).toMatchObject({
      "Hours to schedule": "8, with 25% shrinkage",
      Abandoned: "5% of all calls",
    });
    expect(blocks[1].rows).toEqual([["09:00", "90", "180 s", "12", "16", "15 s", "5%", "75%"]]);
    expect(blocks[2].text).toContain("Erlang A");
  });

  it("is shown by day where it is long, but whole in CSV", () => {
    const day = (date, intervals) => intervals.map((one) => ({ ...one, start: `${date} ${one.start}` }));
    const report = reportOf([...day("2024-01-01", Array(99).fill(idle)), ...day("2024-01-02", [light, heavy])]);
    const { blocks } = summarize(report);
    expect(blocks[1].rows).toEqual([
      ["2024-01-01", "0", "0", "0", "-"],
      ["2024-01-02", "100", "8", "12", "09:00"],
    ]);
    expect(blocks[2].text).toContain("each of the 101 intervals");
    expect(toCsv(report).trimEnd().split("\n")).toHaveLength(102);
    expect(toText(reportOf(Array(101).fill(heavy)))).toContain("and 70 more");
  });

  it("may be idle throughout, or infeasible", () => {
    expect(summarize(reportOf([idle])).answer).toBe("No calls arrive, so no agents are needed.");
    const report = { ...reportOf([]), result: { status: "infeasible", reason: "No." } };
    expect([toText(report), toCsv(report)]).toEqual(["Infeasible: No.\n", "status,reason\ninfeasible,No.\n"]);
  });
});
