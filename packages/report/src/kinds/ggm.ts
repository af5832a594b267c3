import type { KindPresenter } from "../presenter.js";

export const ggm: KindPresenter<"ggm"> = {
  summarize: () => ({ answer: "Use --json for this kind of model.", blocks: [] }),
  table: () => ({ columns: [], rows: [] }),
  figures: () => [],
};
