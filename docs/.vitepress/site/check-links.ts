import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";

const origin = "http://site.invalid";

const valuesOf = (html: string, attribute: string): string[] =>
  Array.from(html.matchAll(new RegExp(`<[a-z][^<>]* ${attribute}="([^"]*)"`, "g")), (match) => match[1]);

/**
 * Throws if a link in the built site leads to no file or no heading. VitePress checks only the pages that Markdown
 * links to: not their headings, the navigation or other files.
 */
export function checkLinks(folder: string, base: string): void {
  const pages = new Map(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".html"))
      .map((file) => {
        const html = readFileSync(join(folder, file), "utf8");
        return [file.replaceAll(sep, "/"), { links: valuesOf(html, "href"), ids: new Set(valuesOf(html, "id")) }];
      }),
  );

  function leadsSomewhere(url: URL): boolean {
    if (url.origin !== origin) return true;
    if (!url.pathname.startsWith(base)) return false;
    const file = decodeURIComponent(url.pathname.slice(base.length)).replace(/(?<=^|\/)$/, "index.html");
    const anchor = decodeURIComponent(url.hash.slice(1));
    // A fragment such as `example=mmm/starter` is for the playground to read.
    if (anchor === "" || anchor.includes("=")) return existsSync(join(folder, file));
    return pages.get(file)?.ids.has(anchor) ?? false;
  }

  const broken = [...pages].flatMap(([page, { links }]) =>
    [...new Set(links)]
      .filter((link) => !leadsSomewhere(new URL(link, origin + base + page)))
      .map((link) => `${page}: ${link}`),
  );
  if (broken.length > 0) throw new Error(`Broken links:\n${broken.join("\n")}`);
}
