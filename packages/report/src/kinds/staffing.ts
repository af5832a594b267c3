import type { KindPresenter } from "../presenter.js";

export const staffing: KindPresenter<"staffing"> = {
  summarize: () => ({ answer: "Use --json for this kind of model.", blocks: [] }),
  table: () => ({ columns: [], rows: [] }),
  figures: () => [],
};
