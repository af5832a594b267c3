import type { MarkdownRenderer } from "vitepress";

/** A heading's anchor as GitHub makes it, so that one link serves both the site and the repository. */
export function slugify(heading: string): string {
  return heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

/** Shows the name in a fence such as `yaml [model.yaml]` above its code. */
export function showFileNames(markdown: MarkdownRenderer): void {
  const { fence } = markdown.renderer.rules;
  if (!fence) return;
  markdown.renderer.rules.fence = (tokens, index, ...rest) => {
    // Read first, since the default rule strips the name.
    const name = /\[(.+)\]/.exec(tokens[index].info)?.[1];
    const code = fence(tokens, index, ...rest);
    if (name === undefined) return code;
    return `<figure class="file"><figcaption v-pre>${markdown.utils.escapeHtml(name)}</figcaption>${code}</figure>`;
  };
}
