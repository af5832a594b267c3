import { onScopeDispose, ref, type Ref } from "vue";

/** Takes files that are dropped anywhere on the page. The result says whether some are being dragged over it. */
export function useDrop(take: (files: File[]) => void): Ref<boolean> {
  const isOver = ref(false);
  const listening = new AbortController();
  onScopeDispose(() => listening.abort());

  function handle(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    // Neither may the browser open the file, nor the editor paste it.
    event.preventDefault();
    event.stopPropagation();
    isOver.value = event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null);
    if (event.type === "drop") take([...event.dataTransfer.files]);
  }

  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, handle, { capture: true, signal: listening.signal });
  }
  return isOver;
}
