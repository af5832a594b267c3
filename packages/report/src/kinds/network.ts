import type { KindPresenter } from "../presenter.js";

export const network: KindPresenter<"network"> = {
  summarize: () => ({ answer: "Use --json for this kind of model.", blocks: [] }),
  table: () => ({ columns: [], rows: [] }),
  figures: () => [],
};
