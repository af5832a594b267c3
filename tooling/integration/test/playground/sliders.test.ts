import { modelJsonSchema, readModel } from "@queuewise/models";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { examples } from "../../../../docs/playground/src/examples.js";
import { findSliders, moveSlider } from "../../../../docs/playground/src/sliders/sliders.js";
import { stopsAround } from "../../../../docs/playground/src/sliders/stops.js";

const schema = modelJsonSchema();
const slidersOf = (text, earlier?) => findSliders(text, schema, earlier) ?? [];
const named = (text, earlier?) => Object.fromEntries(slidersOf(text, earlier).map((one) => [one.names.join("."), one]));

const queue = `kind: mmm # 3 of them
version: 1
name: 2024
arrivalRate: "100/30min" # at noon
meanService: &time 1.5 min
servers: 8
targetWait: *time
serviceLevel: 80%
percentiles: [0.5]
`;

describe("sliders", () => {
  test("stand for quantities, and not for names, versions, aliases or comments", () => {
    expect(slidersOf(queue).map(({ names, value, unit }) => [names.join("."), value, unit])).toEqual([
      ["arrivalRate", 100, "/30min"],
      ["meanService", 1.5, " min"],
      ["servers", 8, ""],
      ["serviceLevel", 80, "%"],
    ]);
  });

  test("change the digits alone", () => {
    const { arrivalRate, meanService } = named(queue);
    expect(moveSlider(queue, arrivalRate, 72)).toBe(queue.replace("100/", "72/"));
    expect(moveSlider(queue, meanService, 2)).toBe(queue.replace("1.5", "2"));
  });

  test("keep to the field's range", () => {
    const { servers, serviceLevel, meanService } = named(queue);
    expect(servers.stops).toEqual(Array.from({ length: 16 }, (_, index) => index + 1));
    expect([serviceLevel.stops[0], serviceLevel.stops.at(-1)]).toEqual([0, 100]);
    expect([meanService.stops[0], meanService.stops.at(-1)]).toEqual([0.05, 3]);
  });

  test("hold their range while they move, and take a new one for a value that is typed", () => {
    const before = slidersOf(queue);
    expect(named(queue.replace("servers: 8", "servers: 2"), before).servers.stops.at(-1)).toBe(16);
    expect(named(queue.replace("servers: 8", "servers: 500"), before).servers.stops.at(-1)).toBe(1000);
  });

  test("go by the model's own names, in JSON too, with the load among the main ones", () => {
    const stations = [..."abcdefg", "constructor"];
    const demands = Object.fromEntries(stations.map((name) => [name, 1e-7]));
    const classes = [{ name: "web", demands, population: 5 }];
    const sliders = named(JSON.stringify({ kind: "network", stations: stations.map((name) => ({ name })), classes }));
    expect(sliders["web.population"].isMain).toBe(true);
    expect(sliders["web.demands.constructor"]).toMatchObject({ value: 1e-7, isMain: false });
  });

  test("are unknown for a text that is no YAML map, and none for an unknown kind", () => {
    for (const text of ["", "servers: [", "<model/>"]) expect(findSliders(text, schema)).toBeUndefined();
    expect(findSliders("kind: other\nservers: 2", schema)).toEqual([]);
  });

  test.each(examples)("of $id give a sound model file at both ends", async ({ text }) => {
    const sliders = slidersOf(text);
    expect(sliders.length).toBeGreaterThan(0);
    for (const slider of sliders) {
      for (const value of [slider.stops[0], slider.stops.at(-1)]) {
        const moved = moveSlider(text, slider, value);
        await expect(readModel(moved)).resolves.toHaveProperty("model");
        expect(slidersOf(moved).find(({ key }) => key === slider.key)?.value).toBe(value);
      }
    }
  });
});

test("stops rise, are finite and few, and hold the value, at any scale", () => {
  fc.assert(
    fc.property(fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }), (value) => {
      const stops = stopsAround(value, { type: "number", minimum: 0 });
      expect(stops).toContain(value);
      expect(stops.length).toBeGreaterThan(1);
      expect(stops.length).toBeLessThan(130);
      expect(stops.every((stop, index) => stop < (stops[index + 1] ?? Infinity))).toBe(true);
    }),
  );
});
