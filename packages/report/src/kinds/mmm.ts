import type { KindPresenter } from "../presenter.js";

export const mmm: KindPresenter<"mmm"> = {
  summarize: () => ({ answer: "Use --json for this kind of model.", blocks: [] }),
  table: () => ({ columns: [], rows: [] }),
  figures: () => [],
};
