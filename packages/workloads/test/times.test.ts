import { describe, expect, it } from "vitest";
import { readTrace } from "../src/index.js";
import { expectFailure } from "./helpers.js";

const read = (text, options = {}) => readTrace(text, { resources: { cpu: 1 }, ...options });
const seconds = async (text, options) => (await read(text, options)).model.classes[0].meanDuration;

describe("durations", () => {
  it.each([
    ["duration", "90", 90],
    ["duration_ms", "700", 0.7],
    ["runtimeMillis", "700", 0.7],
    ["Elapsed [min]", "1.5", 90],
    ["duration in hours", "2", 7200],
    ["minutes", "2", 120],
    ["duration_min", "30 s", 30],
    ["duration", "1.5h", 5400],
    ["duration", "1h30m", 5400],
    ["duration", "2d 1h 1min 1.5s", 176_461.5],
    ["duration", "PT1M30S", 90],
    ["duration", "01:02:03", 3723],
    ["duration", "100:00:00,5", 360_000.5],
    ["duration", "2-01:00:00", 176_400],
    ["duration", "2-01:00", 176_400],
    ["duration", "2 days 01:00:00", 176_400],
    ["duration", "01:30.5", 90.5],
    ["duration (mm:ss)", "01:30", 90],
    ["duration_min", "01:30", 90],
    ["duration (hh:mm)", "01:30", 5400],
  ])("under %s, %s is %d s", async (header, cell, expected) => {
    expect(await seconds(`cpu;${header}\n1;${cell}`)).toBe(expected);
  });

  it("take their unit from --time-unit before the header", async () => {
    expect(await seconds("cpu,duration_s\n1,2", { timeUnit: "h" })).toBe(7200);
    await expectFailure(read("cpu,duration\n1,2", { timeUnit: "2h" }), "invalid-value", "--time-unit");
    await expectFailure(read("cpu,duration\n1,01:30"), "ambiguous", "--time-unit min", "hours:minutes");
    await expectFailure(read("cpu,duration\n1,00:61:00"), "invalid-value", "must be a time");
  });
});

describe("starts and ends", () => {
  // Each pair lies across the leap day: from 28 February 2024 at 23:00 to 1 March at 13:30.
  it.each([
    ["2024-02-28T23:00:00Z", "2024-03-01T13:30:00Z"],
    ["2024-02-28 23:00", "2024-03-01 13:30:00.000 UTC"],
    ["2024-02-29T00:00:00+01:00", "2024-03-01T08:00:00-0530"],
    ["2024/2/28 23:00", "20240301 13:30"],
    ["28/02/2024 23:00", "01/03/2024 13:30"],
    ["2/28/24 11:00 PM", "3/1/24 1:30 p.m."],
    ["28.02.2024 23:00", "1.3.2024 13:30"],
    ["28 Feb 2024 11pm", "01-Mar-24 13:30"],
    ["Wed, February 28th, 2024 23:00", "Mar 1 2024, 13:30"],
    ["1709161200", "1709299800"],
    ["0", "2310min"],
  ])("from %s to %s is 38.5 hours", async (start, end) => {
    expect(await seconds(`cpu;start;end\n1;${start};${end}`)).toBe(38.5 * 3600);
  });

  it("know midnight and noon, and the turn of the century", async () => {
    expect(await seconds("cpu,start,end\n1,12/31/99 12:00 PM,1/1/00 12:00 AM")).toBe(12 * 3600);
    expect(await seconds("cpu,start,end\n1,2024-01-01,2024-01-01 24:00")).toBe(86_400);
  });

  it("ask which of day and month comes first", async () => {
    const text = "cpu,start,end\n1,01/02/2023,01/03/2023";
    await expectFailure(read(text), "ambiguous", 'line 2: the date "01/02/2023"', "--date-order dmy");
    expect(await seconds(text, { dateOrder: "mdy" })).toBe(86_400);
    expect(await seconds(text, { dateOrder: "dmy" })).toBe(28 * 86_400);
    expect(await seconds(text.replaceAll("/", "."))).toBe(28 * 86_400);
    await expectFailure(read("cpu,start,end\n1,13/01/2023,01/14/2023"), "ambiguous", "both kinds");
    await expectFailure(read(text, { dateOrder: "ymd" }), "invalid-value", "dmy, mdy");
  });

  it.each(["2023-02-29", "2023-13-01", "2023-01-02 25:00", "2023-01-02 10:60", "1 Foo 2023", "1/1/23 13:00 PM", "17"])(
    "do not include %s among dates",
    async (end) => {
      await expectFailure(read(`cpu,start,end\n1,2023-01-01,${end}`), "invalid-value", "line 2: end must be a date");
    },
  );

  it("ask for the unit of numbers that do not look like seconds", async () => {
    const [days, millis] = ["45292.25,45292.75", "1709161200000,1709161201500"].map((row) => `cpu,start,end\n1,${row}`);
    await expectFailure(read(days), "ambiguous", "--time-unit d");
    await expectFailure(read(millis), "ambiguous", "--time-unit ms");
    expect([await seconds(days, { timeUnit: "d" }), await seconds(millis, { timeUnit: "ms" })]).toEqual([43_200, 1.5]);
    expect(await seconds("cpu,start,end\n1,45292,45293")).toBe(1);
  });
});
