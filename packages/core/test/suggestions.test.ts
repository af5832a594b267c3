import { expect, test } from "vitest";
import { didYouMean } from "../src/index.js";

/** Every word that is one insertion, deletion, replacement or swap of neighbours away. */
function oneEditFrom(word: string): Set<string> {
  const words = new Set<string>();
  for (let at = 0; at <= word.length; at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    for (const letter of ["", "a", "b", "c"]) words.add(head + letter + tail).add(head + letter + tail.slice(1));
    if (tail.length > 1) words.add(head + tail[1] + tail[0] + tail.slice(2));
  }
  return words;
}

const lengthen = (words: string[]) => words.flatMap((word) => [`${word}a`, `${word}b`, `${word}c`]);

test("a name of three letters is allowed one edit, by enumeration of the edits", () => {
  const two = lengthen(lengthen([""]));
  const known = [...two, ...lengthen(two), ...lengthen(lengthen(two))];
  for (const typed of lengthen(two)) {
    const near = oneEditFrom(typed);
    const suggested = known.filter((name) => didYouMean(typed, [name]).startsWith("did you mean"));
    expect(suggested, typed).toEqual(known.filter((name) => near.has(name)));
  }
});

test("the nearest name is suggested, and the first of equals", () => {
  expect(didYouMean("servres", ["service", "servers"])).toBe('did you mean "servers"?');
  expect(didYouMean("xpu", ["cpu", "gpu"])).toBe('did you mean "cpu"?');
});

test("a part of a name suggests the whole, from four letters on", () => {
  expect(didYouMean("rate", ["servers", "arrivalRate"])).toBe('did you mean "arrivalRate"?');
  expect(didYouMean("ate", ["servers", "arrivalRate"])).toBe("the known ones are servers, arrivalRate");
});

test("at most sixteen names are listed", () => {
  const names = Array.from({ length: 19 }, (_, index) => `n${index}`);
  const sixteen = `the known ones are ${names.slice(0, 16).join(", ")}`;
  expect(didYouMean("zebra", [])).toBe("there are none");
  expect(didYouMean("zebra", names.slice(0, 16))).toBe(sixteen);
  expect(didYouMean("zebra", names)).toBe(`${sixteen} and 3 more`);
});
