import type { KindPresenter } from "../presenter.js";

export const admission: KindPresenter<"admission"> = {
  summarize: () => ({ answer: "Use --json for this kind of model.", blocks: [] }),
  table: () => ({ columns: [], rows: [] }),
  figures: () => [],
};
