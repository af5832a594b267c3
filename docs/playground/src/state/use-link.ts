import { onScopeDispose, ref, watch, type Ref } from "vue";
import { examples } from "../examples.js";
import { fragmentFor, textOfFragment } from "../link.js";
import type { ModelState } from "./use-model.js";

/** Browsers limit how often a page may rewrite its address. */
const addressPause = 400;
/** Chromium drops an address of more than 2 MiB. */
const longestFragment = 2_000_000;
const firstExample = examples.find(({ id }) => id === "staffing/starter") ?? examples[0];

export interface Link {
  /** What went wrong with a link, if anything did. */
  problem: Ref<string | undefined>;
  /** Puts the link on the clipboard, and says whether that worked. */
  copy(): Promise<boolean>;
}

/** Opens the model in the page's address, and keeps the address in step with the editor. */
export function useLink({ shown, open }: ModelState): Link {
  const page = location.pathname;
  const problem = ref<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function restore(): Promise<void> {
    clearTimeout(timer);
    problem.value = undefined;
    const linked = await textOfFragment(location.hash, examples).catch((error: Error) => {
      problem.value = error.message;
    });
    if (!shown.opened) open({ text: linked ?? firstExample.text });
    else if (typeof linked === "string" && linked !== shown.text) open({ text: linked });
  }

  async function save(): Promise<boolean> {
    const { text } = shown;
    const fragment = await fragmentFor(text, examples);
    const fits = fragment.length <= longestFragment;
    if (text === shown.text && location.pathname === page) {
      history.replaceState(history.state, "", page + (fits ? fragment : ""));
    }
    return fits;
  }

  watch(
    () => shown.opened && shown.text,
    (_, before) => {
      // The address that the page came with stays until there is something new to keep.
      if (before === undefined) return;
      problem.value = undefined;
      clearTimeout(timer);
      timer = setTimeout(save, addressPause);
    },
  );
  addEventListener("hashchange", restore);
  onScopeDispose(() => {
    removeEventListener("hashchange", restore);
    clearTimeout(timer);
  });
  void restore();

  return {
    problem,
    async copy() {
      problem.value = undefined;
      try {
        if (await save()) await navigator.clipboard.writeText(location.href);
        else problem.value = "This model is too large for a link. Download it instead.";
      } catch {
        problem.value = "The browser did not allow copying. The link is in its address bar.";
      }
      return problem.value === undefined;
    },
  };
}
