import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

/** In the site's colour variables, which follow light and dark. */
export const theme: Extension = [
  EditorView.theme({
    "&": { maxHeight: "inherit", color: "var(--vp-c-text-1)" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { fontFamily: "var(--vp-font-family-mono)", lineHeight: "1.55", overflow: "auto" },
    ".cm-content": { padding: "8px 0", caretColor: "currentColor" },
    // The rest of a wrapped line must not look like a line with less indentation.
    ".cm-line": { paddingLeft: "calc(6px + 6ch)", textIndent: "-6ch" },
    ".cm-gutter-lint": { width: "1.1em" },
    ".cm-lint-marker": { width: "0.8em", height: "0.8em", marginTop: "0.2em" },
    ".cm-gutters": { border: "none", backgroundColor: "var(--vp-code-block-bg)", color: "var(--vp-c-text-3)" },
    ".cm-activeLine": { backgroundColor: "transparent" },
    "&.cm-focused .cm-activeLine": { backgroundColor: "var(--vp-c-default-soft)" },
    ".cm-lintRange-error": { backgroundColor: "var(--vp-c-danger-soft)" },
    ".cm-tooltip": { maxWidth: "32em", border: "1px solid var(--vp-c-border)", backgroundColor: "var(--vp-c-bg-elv)" },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: "var(--vp-c-brand-1)" },
      { tag: [tags.comment, tags.punctuation], color: "var(--vp-c-text-2)" },
      { tag: [tags.labelName, tags.typeName], color: "var(--vp-c-purple-1)" },
    ]),
  ),
];
