import type { Summary } from "@queuewise/report";
import type { Chart } from "@queuewise/report/charts";
import { onScopeDispose, shallowReactive } from "vue";
import type { ModelSource, WhatIf } from "../solver/protocol.js";
import { useJobs, type JobState } from "./use-jobs.js";

/** The milliseconds without a keystroke after which the text is solved. */
const typingPause = 300;

/** What is shown for a model. Each part keeps the text that it is for, since the editor may have moved on. */
export interface Shown {
  text: string;
  /** The model as it was opened. Absent until the page's address has been read. */
  opened?: ModelSource;
  answer?: { text: string; summary: Summary };
  figures?: { text: string; charts: Chart[]; whatIf?: WhatIf };
}

export interface ModelState {
  shown: Shown;
  job: JobState;
  /** Starts afresh with another model. */
  open(source: ModelSource): void;
  /** Changes the text, and solves it once the typing pauses. */
  type(text: string): void;
  /** Changes the text, and solves it at once. */
  set(text: string): void;
  cancel(): void;
}

export function useModel(): ModelState {
  const jobs = useJobs();
  const shown = shallowReactive<Shown>({ text: "" });
  let timer: ReturnType<typeof setTimeout> | undefined;
  onScopeDispose(() => clearTimeout(timer));

  function set(text: string): void {
    clearTimeout(timer);
    shown.text = text;
    const { opened } = shown;
    // What a file said about its model need not hold for a changed one.
    jobs.run({ type: "solve", ...(text === opened?.text ? opened : { text }) }, (reply) => {
      // Replies for an earlier text still count, so that the page keeps up with a moving slider.
      if (opened !== shown.opened) return;
      if (reply.type === "answer") shown.answer = { text, summary: reply.summary };
      if (reply.type === "charts") shown.figures = { text, charts: reply.charts, whatIf: reply.whatIf };
    });
  }

  return {
    shown,
    job: jobs.state,
    set,
    open(source) {
      Object.assign(shown, { opened: source, answer: undefined, figures: undefined });
      jobs.state.faults = [];
      set(source.text);
    },
    type(text) {
      clearTimeout(timer);
      shown.text = text;
      timer = setTimeout(() => set(text), typingPause);
    },
    cancel() {
      clearTimeout(timer);
      jobs.cancel();
    },
  };
}
