import type { KindPresenter } from "../presenter.js";

export const scaling: KindPresenter<"scaling"> = {
  summarize: () => ({ answer: "Use --json for this kind of model.", blocks: [] }),
  table: () => ({ columns: [], rows: [] }),
  figures: () => [],
};
