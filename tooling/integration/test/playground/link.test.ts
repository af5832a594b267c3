import fc from "fast-check";
import { expect, test } from "vitest";
import { examples } from "../../../../docs/playground/src/examples.js";
import { fragmentFor, textOfFragment } from "../../../../docs/playground/src/link.js";

test("a link restores any text, and needs no escapes", async () => {
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: "grapheme" }), async (text) => {
      const fragment = await fragmentFor(text, examples);
      expect(fragment).toMatch(/^#model=[\w-]+$/);
      expect(await textOfFragment(fragment, examples)).toBe(text);
    }),
  );
});

test("an unchanged example goes by its name", async () => {
  const text = await textOfFragment("#example=mmm/starter", examples);
  expect(text).toContain("kind: mmm");
  expect(await fragmentFor(text, examples)).toBe("#example=mmm/starter");
});

test("a fragment that is about no model gives none", async () => {
  for (const fragment of ["", "#VPContent"]) expect(await textOfFragment(fragment, examples)).toBeUndefined();
});

test("a link that is cut short anywhere is refused, and never gives part of a model", async () => {
  const fragment = await fragmentFor("kind: mmm\nservers: 120\n", examples);
  for (let length = "#model=".length; length < fragment.length; length++) {
    await expect(textOfFragment(fragment.slice(0, length), examples)).rejects.toThrow("cut short");
  }
});

test("an unknown example, or a link that unpacks past the limit, is refused", async () => {
  await expect(textOfFragment("#example=none", examples)).rejects.toThrow('"none"');
  await expect(textOfFragment(await fragmentFor(" ".repeat(17e6), examples), examples)).rejects.toThrow("link");
});
