import type { KindPresenter } from "../presenter.js";

export const capacity: KindPresenter<"capacity"> = {
  summarize: () => ({ answer: "Use --json for this kind of model.", blocks: [] }),
  table: () => ({ columns: [], rows: [] }),
  figures: () => [],
};
