import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation } from "@codemirror/state";
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { Fault } from "../solver/protocol.js";
import { changeBetween } from "./changes.js";
import { diagnosticFor } from "./diagnostics.js";
import { theme } from "./theme.js";

export interface Editor {
  /** Shows this text. Undo brings the earlier one back. */
  setText(text: string): void;
  scrollToTop(): void;
  mark(faults: readonly Fault[]): void;
  goTo(fault: Fault): void;
  destroy(): void;
}

const fromOutside = Annotation.define<true>();

/** A YAML editor. Tab is not bound, so it moves on to the next control. */
export function createEditor(parent: Element, text: string, onType: (text: string) => void): Editor {
  const view = new EditorView({
    parent,
    doc: text,
    extensions: [
      lintGutter(),
      lineNumbers(),
      highlightActiveLine(),
      highlightSpecialChars(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      yaml(),
      theme,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "The model, as YAML" }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((one) => one.annotation(fromOutside))) onType(state.doc.toString());
      }),
    ],
  });

  return {
    setText(next) {
      const shown = view.state.doc.toString();
      if (next !== shown) view.dispatch({ changes: changeBetween(shown, next), annotations: fromOutside.of(true) });
    },
    scrollToTop() {
      view.dispatch({ selection: { anchor: 0 } });
      view.scrollDOM.scrollTo(0, 0);
    },
    mark(faults) {
      const placed = faults.filter(({ line }) => line !== undefined);
      const marks = placed.map((fault) => diagnosticFor(view.state.doc, fault));
      view.dispatch(setDiagnostics(view.state, marks));
    },
    goTo(fault) {
      view.dispatch({ selection: { anchor: diagnosticFor(view.state.doc, fault).from }, scrollIntoView: true });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
