import fc from "fast-check";
import { expect, it } from "vitest";
import { Heap } from "../src/events/heap.js";
import { Job, Line } from "../src/events/job.js";

const operations = fc.array(fc.tuple(fc.nat(15), fc.option(fc.nat(20))), { maxLength: 80, size: "max" });

it("keeps the earliest job first, through any moves and removals", () => {
  fc.assert(
    fc.property(operations, (steps) => {
      const [heap, jobs, times] = [new Heap(), Array.from({ length: 16 }, () => new Job()), new Map()];
      for (const [index, time] of steps) {
        if (time === null) times.delete(heap.remove(jobs[index]));
        else {
          heap.set(jobs[index], time);
          times.set(jobs[index], time);
        }
      }
      const drained = Array.from({ length: heap.size }, () => heap.remove(heap.first).time);
      expect(drained).toEqual([...times.values()].sort((a, b) => a - b));
    }),
  );
});

it("keeps a line as a list would", () => {
  fc.assert(
    fc.property(operations, (steps) => {
      const [line, jobs, list] = [
        new Line(),
        Array.from({ length: 16 }, (_, group) => Object.assign(new Job(), { group })),
        [],
      ];
      for (const [index, end] of steps) {
        if (list.includes(index)) list.splice(list.indexOf(line.remove(jobs[index]).group), 1);
        else {
          line[end % 2 ? "push" : "unshift"](jobs[index]);
          list[end % 2 ? "push" : "unshift"](index);
        }
        expect(line.last?.group).toBe(list.at(-1));
      }
      expect(Array.from({ length: line.length }, () => line.shift().group)).toEqual(list);
      expect(line.shift()).toBeUndefined();
    }),
  );
});
