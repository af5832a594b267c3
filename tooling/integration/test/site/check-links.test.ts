import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { checkLinks } from "../../../../docs/.vitepress/site/check-links.js";
import { slugify } from "../../../../docs/.vitepress/site/markdown.js";

function check(link: string) {
  const folder = mkdtempSync(join(tmpdir(), "queuewise-links-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "guide"));
  writeFileSync(join(folder, "index.html"), '<h2 id="method">Method</h2>');
  writeFileSync(join(folder, "guide/page.html"), `<a class="link" href="${link}">text</a>`);
  return () => checkLinks(folder, "/base/");
}

test.each(["/base/", "../#method", "page.html#example=a/b", "https://example.org/#x"])("%s is sound", (link) => {
  expect(check(link)).not.toThrow();
});

test.each(["/index.html", "other.html", "../index.html#methods", "#method"])("%s is broken", (link) => {
  expect(check(link)).toThrow(`guide/page.html: ${link}`);
});

test("anchors drop punctuation, as GitHub's do", () => {
  expect(slugify("M/M/m: the `--set` flag")).toBe("mmm-the---set-flag");
});
